/* Cubics through four nodes each, closed by a C¹ blend, after “Design of Free-Form Planar Closed
 * Curves Using Four Point Interpolation”. Keeping leftover nodes, smoothing the joints and
 * suiting the blend to its gap are Batten's own. */

#include "algorithms/bt-algorithm.h"
#include "algorithms/bt-run.h"
#include "geometry/bt-hermite.h"
#include "measure/bt-joint.h"

#define SPANS_PER_CUBIC 3
/* Where the sum of a joint's unit tangents is shorter, the curve turns back on itself and the
 * sum's direction is rounding. A larger limit would override real bisectors. */
#define MIN_BISECTOR 1e-9
/* The shortest handle at a smoothed joint, as a share of the chord. A shorter one turns in a
 * tight hook; a longer one changes the cubic more. */
#define MIN_HANDLE 0.125
/* The most that a blend's speed may be, over its chord's. More lets it balloon where a neighbour
 * leaves backward; less flattens a half circle. */
#define MAX_BLEND_SPEED 2.0

enum {
  JOINTS,
  LEFTOVER,
  CLOSING
};
enum {
  JOINTS_SMOOTH,
  JOINTS_AS_PLACED
};
enum {
  LEFTOVER_KEEP,
  LEFTOVER_DROP
};
enum {
  CLOSING_SUIT_GAP,
  CLOSING_SAME_SPEED
};

static const char *const joint_choices[] = { "smooth", "as-placed", NULL };
static const char *const leftover_choices[] = { "keep", "drop", NULL };

static const char *const closing_choices[] = { "suit-gap", "same-speed", NULL };

static const BtOption options[] = {
  [JOINTS] = { "joints", BT_OPTION_CHOICE, joint_choices },
  [LEFTOVER] = { "leftover", BT_OPTION_CHOICE, leftover_choices },
  [CLOSING] = { "closing", BT_OPTION_CHOICE, closing_choices },
};

typedef struct {
  const BtRun *run;
  BtSolution *solution;
  bool drop;
  bool suits_gap;
} Builder;

/* The cubic through four nodes at u = 0, ⅓, ⅔ and 1, from the end derivatives of Lagrange's
 * interpolating polynomial. */
static BtSegment
cubic_through (const BtRun *run, int first)
{
  BtVec a = bt_run_point (run, first);
  BtVec d = bt_run_point (run, first + 3);
  BtVec b = bt_sub (bt_run_point (run, first + 1), a);
  BtVec c = bt_sub (bt_run_point (run, first + 2), a);
  BtVec chord = bt_sub (d, a);
  BtVec start = bt_add_scaled (bt_add_scaled (chord, b, 9), c, -4.5);
  BtVec end = bt_add_scaled (bt_add_scaled (bt_scale (chord, 5.5), c, -9), b, 4.5);

  return bt_segment_hermite (a, start, d, end);
}

/* The derivative that a blend must take over from the cubic beside it, if there is one. */
static BtEnd
end_beside (const Builder *builder, int node, int segment, double t)
{
  const BtPath *path = builder->solution->path;

  if (bt_path_segment_count (path) == 0 || bt_run_has_corner_at (builder->run, node))
    return (BtEnd) { BT_END_PARABOLIC };

  BtSegment neighbour = bt_path_segment (path, segment);

  return (BtEnd) { BT_END_GIVEN, bt_segment_jet (&neighbour, t).velocity };
}

/* With the chord's length as the step of the parameter, a cubic is nearest to a circular arc at the
 * speed 2 / (1 + cos α). */
static void
suit_end (BtEnd *end, BtVec chord)
{
  if (end->kind != BT_END_GIVEN || bt_norm (end->derivative) == 0)
    return;

  BtVec direction = bt_normalise (end->derivative);
  double cosine = bt_dot (direction, bt_normalise (chord));

  end->derivative = bt_scale (direction, 2 / MAX (1 + cosine, 2 / MAX_BLEND_SPEED));
}

/* Takes the parameter from the chords, and only their directions from the neighbours. */
static void
suit_gap (BtHermite *spline, double *u)
{
  const BtVec *points = spline->points;

  for (int i = 1; i <= spline->spans; i++)
    u[i] = u[i - 1] + bt_distance (points[i - 1], points[i]);
  suit_end (&spline->start, bt_sub (points[1], points[0]));
  suit_end (&spline->end, bt_sub (points[spline->spans], points[spline->spans - 1]));
}

/* Covers the one or two spans that no whole cubic does, C¹ with its neighbours, or G¹ if it
 * suits the gap. */
static void
add_blend (Builder *builder, const int *nodes, int spans, bool closing)
{
  BtPath *path = builder->solution->path;
  BtVec points[SPANS_PER_CUBIC];
  double u[SPANS_PER_CUBIC];
  BtHermite spline = { points, u, spans,
                       .start =
                           end_beside (builder, nodes[0], bt_path_segment_count (path) - 1, 1) };

  if (closing)
    spline.end = end_beside (builder, 0, 0, 0);
  for (int i = 0; i <= spans; i++) {
    points[i] = bt_run_point (builder->run, nodes[i]);
    /* The paper's blend runs as long as a whole cubic. */
    u[i] = (double) i / (closing ? spans : SPANS_PER_CUBIC);
  }
  if (builder->suits_gap)
    suit_gap (&spline, u);

  g_autofree BtVec *derivatives = bt_hermite_solve (&spline);

  for (int i = 0; i < spans; i++) {
    BtSegment segment = bt_hermite_segment (&spline, derivatives, i);

    bt_path_append (path, &segment, bt_run_provenance (builder->run, nodes[i], 1));
    if (closing && spans == 1 && !bt_segment_is_straight (&segment)) {
      BtVec added[] = { bt_segment_point (&segment, 1.0 / 3),
                        bt_segment_point (&segment, 2.0 / 3) };

      g_array_append_vals (builder->solution->added_points, added, G_N_ELEMENTS (added));
    }
  }
}

static void
drop_nodes (Builder *builder, int from, int to)
{
  for (int i = from; i <= to; i++)
    bt_solution_warn (builder->solution, BT_WARN_NODE_DROPPED, bt_run_index (builder->run, i), 0);
}

/* Covers the nodes from `first` to `last`, between which there is no corner. */
static void
add_stretch (Builder *builder, int first, int last)
{
  const BtRun *run = builder->run;
  bool at_end = last == bt_run_spans (run);
  int i = first;

  for (; i + SPANS_PER_CUBIC <= last; i += SPANS_PER_CUBIC) {
    BtSegment cubic = cubic_through (run, i);

    bt_path_append (builder->solution->path, &cubic, bt_run_provenance (run, i, SPANS_PER_CUBIC));
  }
  if (i == last)
    return;

  bool may_drop = builder->drop && at_end && i > first;

  if (may_drop && run->cyclic) {
    drop_nodes (builder, i + 1, last - 1);
    add_blend (builder, (const int[]) { i, last }, 1, true);
  } else if (may_drop && !bt_run_has_corner_at (run, last)) {
    drop_nodes (builder, i + 1, last);
  } else {
    add_blend (builder, (const int[]) { i, i + 1, i + 2 }, last - i, at_end && run->cyclic);
  }
}

static bool
has_kink (const BtPath *path, int segment)
{
  return !bt_path_provenance (path, segment).corner &&
         bt_path_joint (path, segment).continuity == BT_G0;
}

static BtVec
shared_direction (const BtPath *path, int segment)
{
  BtVec before =
      bt_path_pose (path,
                    (BtPathLocation) { bt_wrap (segment - 1, bt_path_segment_count (path)), 1 })
          .tangent;
  BtVec after = bt_path_pose (path, (BtPathLocation) { segment, 0 }).tangent;
  BtVec sum = bt_add (before, after);

  return bt_norm (sum) > MIN_BISECTOR ? bt_normalise (sum) : bt_left_perp (before);
}

/* Points the control point `handle`, beside the end `end`, along a direction of travel. */
static void
turn_handle (BtSegment *cubic, int end, int handle, BtVec direction)
{
  BtVec anchor = cubic->controls[end].point;
  double chord = bt_distance (bt_segment_start (cubic), bt_segment_end (cubic));
  double length = fmax (bt_distance (anchor, cubic->controls[handle].point), MIN_HANDLE * chord);

  cubic->controls[handle].point =
      bt_add_scaled (anchor, direction, handle > end ? length : -length);
}

/* Cuts a cubic at its nodes, so that turning its outer handles leaves it on all of them. */
static void
add_smoothed (BtPath *smooth, const BtPath *path, int index, int node_count)
{
  BtSegment whole = bt_path_segment (path, index);
  BtProvenance provenance = bt_path_provenance (path, index);
  int next = bt_wrap (index + 1, bt_path_segment_count (path));
  bool turn_start = has_kink (path, index);
  bool turn_end = has_kink (path, next);

  if (!turn_start && !turn_end) {
    bt_path_append (smooth, &whole, provenance);
    return;
  }
  for (int i = 0; i < provenance.spans; i++) {
    BtSegment fragment = bt_segment_subsegment (&whole, (double) i / provenance.spans,
                                                (double) (i + 1) / provenance.spans);

    if (turn_start && i == 0)
      turn_handle (&fragment, 0, 1, shared_direction (path, index));
    if (turn_end && i == provenance.spans - 1)
      turn_handle (&fragment, 3, 2, shared_direction (path, next));
    bt_path_append (smooth, &fragment,
                    (BtProvenance) { bt_wrap (provenance.node + i, node_count), 1,
                                     provenance.corner && i == 0 });
  }
}

static void
smooth_joints (BtSolution *solution, int node_count)
{
  g_autoptr (BtPath) placed = solution->path;

  solution->path = bt_path_new (bt_path_is_closed (placed));
  for (int i = 0; i < bt_path_segment_count (placed); i++)
    add_smoothed (solution->path, placed, i, node_count);
}

static void
warn_of_kinks (BtSolution *solution)
{
  const BtPath *path = solution->path;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtJoint joint = bt_path_joint (path, i);
    BtProvenance provenance = bt_path_provenance (path, i);

    if (joint.continuity == BT_G0 && !provenance.corner)
      bt_solution_warn (solution, BT_WARN_KINK, provenance.node, bt_degrees (joint.kink));
  }
}

static void
solve (const BtSolveInput *input, BtSolution *solution)
{
  g_auto (BtRun) run = bt_run_of_curve (input, solution);
  Builder builder = { &run, solution,
                      bt_option_choice (&options[LEFTOVER], input->options) == LEFTOVER_DROP,
                      bt_option_choice (&options[CLOSING], input->options) == CLOSING_SUIT_GAP };
  int spans = bt_run_spans (&run);
  int first = 0;

  if (bt_run_solve_degenerate (&run, solution))
    return;

  bt_path_reserve (solution->path, spans / SPANS_PER_CUBIC + 2, 3);
  for (int i = 1; i <= spans; i++) {
    if (i < spans && !bt_run_has_corner_at (&run, i))
      continue;
    add_stretch (&builder, first, i);
    first = i;
  }

  if (bt_option_choice (&options[JOINTS], input->options) == JOINTS_SMOOTH)
    smooth_joints (solution, input->count);
  else
    warn_of_kinks (solution);
}

const BtAlgorithm bt_four_point_algorithm = {
  .key = "four-point",
  .options = options,
  .option_count = G_N_ELEMENTS (options),
  .solve = solve,
};
