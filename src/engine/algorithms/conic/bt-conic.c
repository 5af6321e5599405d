/* The conic spline: cuts the curve into runs at corners, lines and arcs, and hands each run
 * to a method. */

#include "algorithms/bt-algorithm.h"
#include "algorithms/conic/bt-arc-spans.h"
#include "algorithms/conic/bt-classic.h"
#include "algorithms/conic/bt-close-pair.h"
#include "algorithms/conic/bt-conic-precision.h"
#include "algorithms/conic/bt-fullness.h"
#include "algorithms/conic/bt-guide.h"
#include "algorithms/conic/bt-pure.h"
#include "algorithms/conic/bt-span.h"
#include "algorithms/conic/bt-taut.h"
#include "measure/bt-joint.h"

/* Unit vectors this close are equal, so it is about an angle in radians. A larger limit would
 * hide real kinks; a smaller one would warn of the rounding in a tangent given in degrees. */
#define SAME_DIRECTION 1e-9

/* A pinned curvature is met if its error, times the chord, is within this. */
#define SAME_CURVATURE 1e-6

enum {
  METHOD,
  ABRUPT_LINES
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
  [ABRUPT_LINES] = { "abrupt_lines", BT_OPTION_FLAG },
};

typedef struct {
  const BtRun *whole;
  const double *arcs; /* see bt_arc_spans_solve() */
  Method method;
  bool is_abrupt;
  BtSolution *solution;
} Spline;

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
is_arc (const Spline *spline, int span)
{
  return has_span (spline->whole, span) &&
         !isnan (spline->arcs[bt_wrap (span, spline->whole->count)]);
}

/* Whether it is known before the rest of the curve is. */
static bool
is_rigid (const Spline *spline, int span)
{
  return is_straight (spline->whole, span) || is_arc (spline, span);
}

static bool
breaks_at (const BtRun *whole, int i, gconstpointer spline)
{
  return is_rigid (spline, i - 1) || is_rigid (spline, i);
}

static BtVec
direction_of (const BtRun *whole, int span)
{
  return bt_normalise (bt_sub (bt_run_point (whole, span + 1), bt_run_point (whole, span)));
}

/* At the start or the end of a line or an arc. */
static BtPose
rigid_pose (const Spline *spline, int span, bool is_end)
{
  const BtRun *whole = spline->whole;
  double angle = is_arc (spline, span) ? spline->arcs[bt_wrap (span, whole->count)] : 0;

  return (BtPose) { bt_run_point (whole, span + is_end),
                    bt_rotate (direction_of (whole, span), is_end ? angle : -angle),
                    2 * sin (angle) /
                        bt_distance (bt_run_point (whole, span), bt_run_point (whole, span + 1)) };
}

/* Pins the end of a run, at node i, so that it continues the span `beyond`. That gives G¹ at an
 * aligned corner, and G² where a smooth node starts a line or an arc. */
static void
join_neighbour (BtVertex *end, const Spline *spline, int i, int beyond)
{
  const BtRun *whole = spline->whole;
  const BtNode *node = bt_run_node (whole, i);

  /* A curvature there is the arc's. */
  end->curvature_pinned &= !(beyond == i && node->span.arc);
  if (!has_span (whole, beyond) || bt_node_is_sharp (node))
    return;

  if (is_rigid (spline, beyond)) {
    end->pose.tangent = rigid_pose (spline, beyond, beyond < i).tangent;
  } else if (!node->has_tangent) {
    BtVec bisector = bt_add (direction_of (whole, i - 1), direction_of (whole, i));

    end->pose.tangent = bt_norm (bisector) > SAME_DIRECTION
                            ? bt_normalise (bisector)
                            : bt_left_perp (direction_of (whole, i - 1));
  }
  end->tangent_pinned = true;

  if (!node->corner) {
    end->pose.curvature = rigid_pose (spline, beyond, beyond < i).curvature;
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

/* Returns the taut method's slacks, to be freed, or NULL for the others. */
static BtSlack *
set_free_poses (const Spline *spline, BtChain *chain)
{
  BtSlack *slacks = spline->method == METHOD_TAUT ? bt_slack_of_spans (chain) : NULL;

  if (!(slacks ? bt_taut_set_poses (chain, slacks, spline->is_abrupt) : bt_guide_set_poses (chain)))
    bt_solution_warn (spline->solution, BT_WARN_NOT_CONVERGED, bt_run_index (chain->run, 0), 0);
  return slacks;
}

static BtSlack *
set_poses_with_fullness (const Spline *spline, BtChain *chain)
{
  g_auto (BtChain) free = bt_chain_copy (chain);

  for (int i = 0; i < free.count; i++)
    free.vertices[i].weight = 0;
  g_free (set_free_poses (spline, &free));
  if (spline->method > METHOD_FAIR)
    bt_solution_warn (spline->solution, BT_WARN_PINS_NEED_FAIR, bt_run_index (chain->run, 0), 0);
  return bt_fullness_set_poses (chain, &free, spline->method == METHOD_TAUT, spline->solution);
}

static bool
has_fullness (const BtChain *chain)
{
  for (int i = 0; i < chain->spans; i++)
    if (chain->vertices[i].weight > 0)
      return true;
  return false;
}

static void
append_chain (const Spline *spline, BtChain *chain)
{
  bool is_shaped = has_fullness (chain);

  if (spline->method == METHOD_CLASSIC && !is_shaped) {
    bt_classic_append (chain, spline->solution);
    return;
  }
  if (spline->method == METHOD_TAUT)
    bt_close_pairs_steady (chain, spline->solution);

  g_autofree BtSlack *slacks =
      is_shaped ? set_poses_with_fullness (spline, chain) : set_free_poses (spline, chain);

  bt_conic_precision_adjust_poses (chain);
  if (spline->method != METHOD_PURE || is_shaped || is_all_in_line (chain) ||
      !bt_pure_append (chain, spline->solution))
    bt_spans_append (chain, slacks, spline->solution->path);
}

static void
solve_run (const Spline *spline, const BtRun *run)
{
  g_auto (BtChain) chain = bt_chain_make (run);
  int last = run->start + run->count - 1;

  bt_chain_limit_pins (&chain, spline->solution);
  if (!run->cyclic) {
    join_neighbour (&chain.vertices[0], spline, run->start, run->start - 1);
    join_neighbour (&chain.vertices[run->count - 1], spline, last, last);
  }
  if (run->count == 2 && is_all_in_line (&chain) && !has_fullness (&chain))
    append_line (run, spline->solution);
  else
    append_chain (spline, &chain);
}

/* Shaped spans have their own way at their ends, whatever is pinned or lies beyond. */
static void
check_shaped_joint (const Spline *spline, int i)
{
  const BtPath *path = spline->solution->path;
  const BtNode *node = bt_run_node (spline->whole, i);
  int index = bt_run_index (spline->whole, i);
  int segment = bt_path_find_node (path, index);
  bool is_last = segment == bt_path_segment_count (path);
  BtPose pose = bt_path_pose (path, (BtPathLocation) { segment - is_last, is_last });

  if (node->corner)
    return;
  if (!is_last && bt_path_joint (path, segment).continuity == BT_G1)
    bt_solution_warn (spline->solution, BT_WARN_SPANS_DISAGREE, index, 0);
  else if (node->has_curvature &&
           fabs (pose.curvature - node->curvature) *
                   bt_distance (pose.point, bt_run_point (spline->whole, is_last ? i - 1 : i + 1)) >
               SAME_CURVATURE)
    bt_solution_warn (spline->solution, BT_WARN_CURVATURE_UNMET, index, 0);
}

static bool
is_curved_by_hand (const BtRun *whole, int span)
{
  BtSpanShape shape = bt_run_node (whole, span)->span;

  return bt_span_is_shaped (shape) && !shape.straight && has_span (whole, span);
}

static void
solve (const BtSolveInput *input, BtSolution *solution)
{
  g_auto (BtRun) whole = bt_run_of_curve (input, solution);

  if (bt_run_solve_degenerate (&whole, solution))
    return;

  g_autofree double *arcs = bt_arc_spans_solve (&whole, solution);
  Spline spline = { &whole, arcs, bt_option_choice (&options[METHOD], input->options),
                    bt_option_flag (&options[ABRUPT_LINES], input->options), solution };
  g_autoptr (GArray) runs = bt_run_split (&whole, breaks_at, &spline);

  for (guint i = 0; i < runs->len; i++) {
    const BtRun *run = &g_array_index (runs, BtRun, i);

    if (is_straight (&whole, run->start)) {
      warn_of_pins_on_line (&whole, run->start, solution);
      warn_of_lines_meeting (&whole, run->start, solution);
      append_line (run, solution);
    } else if (is_arc (&spline, run->start)) {
      bt_path_append_arc (solution->path, rigid_pose (&spline, run->start, false),
                          bt_run_point (run, 1), bt_run_provenance (run, 0, 1));
    } else {
      solve_run (&spline, run);
    }
  }
  for (int i = 0; i < whole.count; i++)
    if (is_curved_by_hand (&whole, i - 1) || is_curved_by_hand (&whole, i))
      check_shaped_joint (&spline, i);
}

const BtAlgorithm bt_conic_algorithm = {
  .key = "conic",
  .options = options,
  .option_count = G_N_ELEMENTS (options),
  .uses = BT_USES_PINS,
  .is_local = true,
  .solve = solve,
};
