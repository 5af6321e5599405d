/* The conic spline: cuts the curve into runs at corners and straight spans, and hands each run
 * to a method. */

#include "algorithms/bt-algorithm.h"
#include "algorithms/conic/bt-classic.h"
#include "algorithms/conic/bt-close-pair.h"
#include "algorithms/conic/bt-conic-precision.h"
#include "algorithms/conic/bt-guide.h"
#include "algorithms/conic/bt-pure.h"
#include "algorithms/conic/bt-span.h"
#include "algorithms/conic/bt-taut.h"

/* Unit vectors this close are equal, so it is about an angle in radians. A larger limit would
 * hide real kinks; a smaller one would warn of the rounding in a tangent given in degrees. */
#define SAME_DIRECTION 1e-9

enum {
  METHOD
};
typedef enum {
  METHOD_TAUT,
  METHOD_FAIR,
  METHOD_PURE,
  METHOD_CLASSIC
} Method;

static const char *const methods[] = { "taut", "fair", "pure", "classic", NULL };

static const BtOption options[] = {
  [METHOD] = { "method", BT_OPTION_CHOICE, methods },
};

static bool
has_span (const BtRun *whole, int span)
{
  return whole->cyclic || (span >= 0 && span < whole->count - 1);
}

static bool
is_straight (const BtRun *whole, int span)
{
  return has_span (whole, span) &&
         bt_span_is_straight (bt_run_node (whole, span), bt_run_node (whole, span + 1));
}

static bool
breaks_at (const BtRun *whole, int i)
{
  return bt_run_has_corner_at (whole, i) || is_straight (whole, i - 1) || is_straight (whole, i);
}

static BtVec
direction_of (const BtRun *whole, int span)
{
  return bt_normalise (bt_sub (bt_run_point (whole, span + 1), bt_run_point (whole, span)));
}

/* Pins the end of a curved run, at node i, so that it continues the span `beyond`. That gives G¹
 * at an aligned corner, and G², with zero curvature, where a smooth node starts a line. */
static void
join_neighbour (BtVertex *end, const BtRun *whole, int i, int beyond)
{
  const BtNode *node = bt_run_node (whole, i);

  if (!has_span (whole, beyond) || bt_node_is_sharp (node))
    return;

  if (is_straight (whole, beyond)) {
    end->pose.tangent = direction_of (whole, beyond);
  } else if (!node->has_tangent) {
    BtVec bisector = bt_add (direction_of (whole, i - 1), direction_of (whole, i));

    end->pose.tangent = bt_norm (bisector) > SAME_DIRECTION
                            ? bt_normalise (bisector)
                            : bt_left_perp (direction_of (whole, i - 1));
  }
  end->tangent_pinned = true;
  if (!node->corner) {
    end->pose.curvature = 0;
    end->curvature_pinned = true;
  }
}

/* A straight span overrules the pins on its ends. But at a sharp corner, those that hold on both
 * sides are there to shape the other one. */
static void
warn_of_pins_on_line (const BtRun *whole, int span, BtSolution *solution)
{
  for (int i = span; i <= span + 1; i++) {
    const BtNode *node = bt_run_node (whole, i);
    BtSide side = i == span ? BT_SIDE_OUT : BT_SIDE_IN;
    bool is_pinned = bt_node_is_sharp (node) ? node->has_side_tangent[side] : node->has_tangent;

    if (is_pinned && !(bt_distance (bt_direction (bt_radians (bt_node_tangent_on (node, side))),
                                    direction_of (whole, span)) <= SAME_DIRECTION))
      bt_solution_warn (solution, BT_WARN_TANGENT_UNMET, bt_run_index (whole, i), side);
    if (node->has_curvature && node->curvature != 0 && !node->corner)
      bt_solution_warn (solution, BT_WARN_CURVATURE_UNMET, bt_run_index (whole, i), 0);
  }
}

static void
warn_of_lines_meeting (const BtRun *whole, int span, BtSolution *solution)
{
  if (is_straight (whole, span - 1) && !bt_run_has_corner_at (whole, span) &&
      bt_distance (direction_of (whole, span - 1), direction_of (whole, span)) > SAME_DIRECTION)
    bt_solution_warn (solution, BT_WARN_LINES_MEET, bt_run_index (whole, span), 0);
}

static void
append_line (const BtRun *run, BtSolution *solution)
{
  BtSegment line = bt_segment_line (bt_run_point (run, 0), bt_run_point (run, 1));

  bt_path_append (solution->path, &line, bt_run_provenance (run, 0, 1));
}

static bool
is_pinned (const BtVertex *vertex)
{
  return vertex->tangent_pinned || vertex->curvature_pinned;
}

static bool
is_all_in_line (const BtChain *chain)
{
  for (int i = 0; i < chain->count; i++)
    if (chain->vertices[i].turn != 0 || is_pinned (&chain->vertices[i]))
      return false;
  return true;
}

static void
append_taut (BtChain *chain, BtSolution *solution)
{
  bt_close_pairs_steady (chain, solution);

  g_autofree BtSlack *slacks = bt_slack_of_spans (chain);

  if (!bt_taut_set_poses (chain, slacks))
    bt_solution_warn (solution, BT_WARN_NOT_CONVERGED, bt_run_index (chain->run, 0), 0);
  bt_conic_precision_adjust_poses (chain);
  bt_spans_append (chain, slacks, solution->path);
}

static void
solve_run (const BtRun *whole, const BtRun *run, Method method, BtSolution *solution)
{
  g_auto (BtChain) chain = bt_chain_make (run);
  int last = run->start + run->count - 1;

  bt_chain_limit_pins (&chain, solution);
  if (!run->cyclic) {
    join_neighbour (&chain.vertices[0], whole, run->start, run->start - 1);
    join_neighbour (&chain.vertices[run->count - 1], whole, last, last);
  }

  if (run->count == 2 && is_all_in_line (&chain)) {
    append_line (run, solution);
  } else if (method == METHOD_CLASSIC) {
    bt_classic_append (&chain, solution);
  } else if (method == METHOD_TAUT) {
    append_taut (&chain, solution);
  } else {
    if (!bt_guide_set_poses (&chain))
      bt_solution_warn (solution, BT_WARN_NOT_CONVERGED, bt_run_index (run, 0), 0);
    bt_conic_precision_adjust_poses (&chain);
    if (method == METHOD_FAIR || is_all_in_line (&chain) || !bt_pure_append (&chain, solution))
      bt_spans_append (&chain, NULL, solution->path);
  }
}

static void
solve (const BtSolveInput *input, BtSolution *solution)
{
  g_auto (BtRun) whole = bt_run_of_curve (input, solution);
  Method method = bt_option_choice (&options[METHOD], input->options);

  if (bt_run_solve_degenerate (&whole, solution))
    return;

  g_autoptr (GArray) runs = bt_run_split (&whole, breaks_at);

  for (guint i = 0; i < runs->len; i++) {
    const BtRun *run = &g_array_index (runs, BtRun, i);

    if (is_straight (&whole, run->start)) {
      warn_of_pins_on_line (&whole, run->start, solution);
      warn_of_lines_meeting (&whole, run->start, solution);
      append_line (run, solution);
    } else {
      solve_run (&whole, run, method, solution);
    }
  }
}

const BtAlgorithm bt_conic_algorithm = {
  .key = "conic",
  .options = options,
  .option_count = G_N_ELEMENTS (options),
  .uses = BT_USES_PINS,
  .is_local = true,
  .solve = solve,
};
