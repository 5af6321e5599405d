#include "edits/bt-curve-splice.h"

#include "edits/bt-curve-nurbs.h"

/* In degrees: enough for the rounding in pins that a split made, and too little to see as a kink.
 */
#define SAME_DIRECTION 1e-6

static void
reverse_knots (BtCurve *curve, const BtNurbs *nurbs)
{
  int last = nurbs->count + nurbs->degree;
  /* A closed curve's vector is stored as its one period. */
  int first = nurbs->periodic ? nurbs->degree : 0;
  g_autofree double *knots = g_new (double, last + 1);

  for (int i = first; i <= last; i++)
    knots[i] = nurbs->knots[0] + (nurbs->knots[last] - nurbs->knots[last - i]);
  bt_options_set (&curve->options, "knots",
                  bt_variant_of_numbers (knots + first, last + 1 - first));
}

static void
reverse_nodes (BtCurve *curve)
{
  g_autoptr (BtCurve) old = bt_curve_copy (curve);
  int count = bt_curve_node_count (curve);
  g_autofree int *order = g_new (int, count);

  for (int i = 0; i < count; i++)
    order[i] = count - 1 - i;
  bt_curve_rearrange (curve, order, count);

  for (int i = 0; i < count; i++) {
    BtNode *node = bt_curve_edit_node (curve, i);

    node->span = bt_curve_span (old, order[i] - 1);
    bt_node_reverse (node);
  }
}

void
bt_curve_reverse (BtCurve *curve)
{
  g_autoptr (BtNurbs) nurbs = bt_curve_given_nurbs (curve);

  reverse_nodes (curve);
  for (int i = 0; i < bt_list_count (curve->notches); i++)
    bt_curve_edit_notch (curve, i)->backward ^= true;

  /* The offsets stay where they are, which is now the other side. */
  if (!curve->closed)
    bt_curve_flip_offsets (curve);
  if (nurbs)
    reverse_knots (curve, nurbs);
  else
    bt_curve_drop_lists (curve);
}

BtCurve *
bt_curve_subcurve (const BtCurve *curve, int first, int count)
{
  BtCurve *part = bt_curve_copy_settings (curve);

  part->closed = false;
  bt_curve_drop_lists (part);
  for (int i = 0; i < count; i++) {
    bt_curve_append_from (part, curve, bt_wrap (first + i, bt_curve_node_count (curve)));
    bt_curve_edit_node (part, i)->has_u = false;
  }
  bt_curve_edit_node (part, count - 1)->span = (BtSpanShape) { 0 };
  return part;
}

static bool
has_exact_shape (const BtCurve *curve)
{
  g_autoptr (BtNurbs) nurbs = bt_curve_given_nurbs (curve);

  return nurbs != NULL;
}

static BtSolution *
solve (const BtCurve *curve)
{
  BtSolveInput input = bt_curve_input (curve);

  return bt_solve (curve->algorithm, &input);
}

static void
append_segments (BtPath *out, const BtPath *path, int first, int count)
{
  for (int i = first; i < first + count; i++) {
    BtSegment segment = bt_path_segment (path, bt_wrap (i, bt_path_segment_count (path)));

    bt_path_append (out, &segment, (BtProvenance) { 0 });
  }
}

static void
take_path (BtCurve *curve, const BtPath *path)
{
  g_autoptr (BtNurbs) nurbs = bt_nurbs_from_path (path);

  bt_curve_set_nurbs (curve, nurbs);
}

static void
take_segments (BtCurve *curve, const BtPath *path, int first, int count)
{
  g_autoptr (BtPath) part = bt_path_new (false);

  append_segments (part, path, first, count);
  take_path (curve, part);
}

BtCurve *
bt_curve_split_path (BtCurve *curve, const BtPath *path, BtPathLocation location)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  double along = bt_measures_arc_length (measures, path, location);
  g_autoptr (BtPath) head = bt_path_new (false);
  g_autoptr (BtPath) tail = bt_path_new (false);
  BtCurve *rest = curve->closed ? NULL : bt_curve_copy_settings (curve);

  bt_along_append (head, path, measures, rest ? 0 : along, rest ? along : measures->length);
  take_path (curve, head);
  if (rest) {
    bt_along_append (tail, path, measures, along, measures->length - along);
    take_path (rest, tail);
  }
  return rest;
}

/* A control point is seldom on the curve, so the cut is at the joint that is nearest to it. */
static BtCurve *
split_exactly (BtCurve *curve, const BtPath *path, BtVec point)
{
  int count = bt_path_segment_count (path);
  int cut = curve->closed ? 0 : 1;
  BtCurve *rest = curve->closed ? NULL : bt_curve_copy_settings (curve);

  for (int i = cut; i < count; i++)
    if (bt_distance (bt_path_pose (path, (BtPathLocation) { i, 0 }).point, point) <
        bt_distance (bt_path_pose (path, (BtPathLocation) { cut, 0 }).point, point))
      cut = i;

  if (rest)
    take_segments (rest, path, cut, count - cut);
  take_segments (curve, path, rest ? 0 : cut, rest ? cut : count);
  return rest;
}

static void
pin_as_it_is (BtCurve *curve, int index)
{
  g_autoptr (BtSolution) solution = solve (curve);
  int leaving = bt_path_find_node (solution->path, index);
  BtNode *node = bt_curve_edit_node (curve, index);

  if (leaving == bt_path_segment_count (solution->path))
    return;

  BtPose pose = bt_path_pose (solution->path, (BtPathLocation) { leaving, 0 });
  bool is_on_line = node->span.straight || bt_curve_span (curve, index - 1).straight;

  node->has_tangent = true;
  node->tangent = bt_degrees (bt_heading (pose.tangent));
  node->has_curvature = !node->span.arc;
  node->curvature = is_on_line ? 0 : pose.curvature;
}

BtCurve *
bt_curve_split (BtCurve *curve, int node)
{
  g_return_val_if_fail (node >= 0 && node < bt_curve_node_count (curve), NULL);

  if (bt_curve_is_fair_or_taut (curve) && !bt_curve_node (curve, node)->corner)
    pin_as_it_is (curve, node);
  g_autoptr (BtSolution) exact = has_exact_shape (curve) ? solve (curve) : NULL;
  g_autoptr (BtCurve) whole = bt_curve_copy (curve);
  int count = bt_curve_node_count (curve);

  if (exact && bt_path_segment_count (exact->path) > 1)
    return split_exactly (curve, exact->path, bt_curve_node (curve, node)->point);

  if (whole->closed) {
    bt_curve_keep_run (curve, node, count);
    bt_curve_append_from (curve, whole, node);
  } else {
    bt_curve_truncate (curve, node + 1);
  }
  bt_curve_edit_node (curve, bt_curve_node_count (curve) - 1)->span = (BtSpanShape) { 0 };
  curve->closed = false;
  curve->symmetry.on = false;
  bt_curve_drop_lists (curve);
  return whole->closed ? NULL : bt_curve_subcurve (whole, node, count - node);
}

static void
append_gap (BtPath *path, BtVec to)
{
  BtSegment gap = bt_segment_line (bt_path_end (path), to);

  if (bt_segment_polygon_length (&gap) > bt_segment_rounding_error (&gap))
    bt_path_append (path, &gap, (BtProvenance) { 0 });
}

static bool
join_exactly (BtCurve *curve, const BtCurve *next)
{
  g_autoptr (BtSolution) first = solve (curve);
  g_autoptr (BtSolution) second = solve (next);

  if (bt_path_segment_count (first->path) == 0 || bt_path_segment_count (second->path) == 0)
    return false;
  append_gap (first->path, bt_path_start (second->path));
  append_segments (first->path, second->path, 0, bt_path_segment_count (second->path));
  take_path (curve, first->path);
  return true;
}

static bool
runs_on_into (const BtNode *end, const BtNode *start)
{
  return !end->corner && end->has_tangent && start->has_tangent &&
         fabs (remainder (end->tangent - start->tangent, 360)) < SAME_DIRECTION;
}

/* The node that stands for two ends in one place keeps the direction of each. */
static void
merge_ends (BtNode *start, const BtNode *end)
{
  if (!bt_node_is_sharp (start))
    return;
  if (bt_node_has_tangent_on (end, BT_SIDE_IN))
    bt_node_pin_tangent_on (start, BT_SIDE_IN, bt_node_tangent_on (end, BT_SIDE_IN));
  else
    bt_node_release_tangent_on (start, BT_SIDE_IN);
}

void
bt_curve_join (BtCurve *curve, const BtCurve *next)
{
  g_return_if_fail (bt_curve_node_count (curve) > 0 && bt_curve_node_count (next) > 0);

  if ((has_exact_shape (curve) || has_exact_shape (next)) && join_exactly (curve, next))
    return;

  int last = bt_curve_node_count (curve) - 1;
  BtNode end = *bt_curve_node (curve, last);
  bool meet = bt_vec_equal (end.point, bt_curve_node (next, 0)->point);

  bt_curve_edit_node (curve, last)->span = (BtSpanShape) { 0 };
  bt_curve_truncate (curve, meet ? last : last + 1);
  for (int i = 0; i < bt_curve_node_count (next); i++)
    bt_curve_append_from (curve, next, i);
  bt_curve_edit_node (curve, last)->corner |= meet && !runs_on_into (&end, bt_curve_node (next, 0));
  if (meet)
    merge_ends (bt_curve_edit_node (curve, last), &end);
  curve->symmetry.on = false;
  bt_curve_drop_lists (curve);
}

bool
bt_curve_ends_meet (const BtCurve *curve)
{
  int last = bt_curve_node_count (curve) - 1;

  return last > 2 &&
         bt_vec_equal (bt_curve_node (curve, 0)->point, bt_curve_node (curve, last)->point);
}

static bool
close_exactly (BtCurve *curve)
{
  g_autoptr (BtSolution) solution = solve (curve);
  BtPath *path = solution->path;

  if (bt_path_segment_count (path) < 2)
    return false;
  append_gap (path, bt_path_start (path));
  bt_path_set_closed (path, true);
  take_path (curve, path);
  return true;
}

void
bt_curve_close (BtCurve *curve)
{
  if (has_exact_shape (curve) && close_exactly (curve))
    return;
  bt_curve_set_closed (curve, true);
  if (bt_curve_ends_meet (curve)) {
    int last = bt_curve_node_count (curve) - 1;

    merge_ends (bt_curve_edit_node (curve, 0), bt_curve_node (curve, last));
    bt_curve_truncate (curve, last);
  }
}
