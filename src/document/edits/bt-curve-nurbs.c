#include "edits/bt-curve-nurbs.h"

#include "model/bt-curve-options.h"

/* A sharper turn of the control polygon, in radians, at a point that the curve touches is a corner.
 * Less would mark the rounding in other programs' files; more would smooth over true corners. */
#define CORNER_ANGLE 1e-4

BtNurbs *
bt_curve_given_nurbs (const BtCurve *curve)
{
  const BtAlgorithm *bspline = &bt_bspline_algorithm;
  BtNumbers knots = bt_option_numbers (bt_algorithm_option (bspline, "knots"), curve->options);
  int degree = (int) bt_option_number (bt_algorithm_option (bspline, "degree"), curve->options);
  int count = bt_curve_node_count (curve);

  if (curve->algorithm != bspline || knots.count == 0 || count < 2)
    return NULL;

  g_autoptr (BtNurbs) nurbs =
      bt_nurbs_new (curve->closed ? degree : MIN (degree, count - 1), count, curve->closed);

  for (int i = 0; i < count; i++)
    nurbs->controls[i] =
        (BtControlPoint) { bt_curve_node (curve, i)->point, bt_curve_node (curve, i)->weight };
  return bt_nurbs_set_knots (nurbs, knots.values, knots.count) ? g_steal_pointer (&nurbs) : NULL;
}

/* The direction to the nearest control point, one way, that is in another place. */
static BtVec
leg (const BtNurbs *nurbs, int index, int way)
{
  BtVec here = nurbs->controls[index].point;

  for (int step = 1; step <= nurbs->degree; step++) {
    int other = index + way * step;

    if (!nurbs->periodic && (other < 0 || other >= nurbs->count))
      break;
    if (!bt_vec_equal (bt_nurbs_control (nurbs, other)->point, here))
      return bt_scale (bt_sub (bt_nurbs_control (nurbs, other)->point, here), way);
  }
  return bt_vec (0, 0);
}

void
bt_curve_set_nurbs (BtCurve *curve, const BtNurbs *nurbs)
{
  bt_curve_truncate (curve, 0);
  for (int i = 0; i < nurbs->count; i++) {
    BtNode node = bt_node_at (nurbs->controls[i].point);

    node.weight = nurbs->controls[i].weight;
    node.corner = bt_nurbs_touches (nurbs, i) &&
                  bt_angle_between (leg (nurbs, i, -1), leg (nurbs, i, 1)) > CORNER_ANGLE;
    bt_curve_append (curve, node);
  }
  curve->algorithm = &bt_bspline_algorithm;
  curve->symmetry.on = false;
  curve->closed = nurbs->periodic;
  g_clear_pointer (&curve->options, g_variant_unref);
  bt_options_set (&curve->options, "through_nodes", g_variant_new_boolean (FALSE));
  bt_options_set (&curve->options, "degree", g_variant_new_double (nurbs->degree));
  bt_options_set (&curve->options, "knots",
                  bt_variant_of_numbers (nurbs->knots, bt_nurbs_knot_count (nurbs)));
}

int
bt_curve_nearest_node (const BtCurve *curve, BtVec point)
{
  int nearest = 0;

  for (int i = 1; i < bt_curve_node_count (curve); i++)
    if (bt_distance (bt_curve_node (curve, i)->point, point) <
        bt_distance (bt_curve_node (curve, nearest)->point, point))
      nearest = i;
  return nearest;
}

void
bt_curve_restate (BtCurve *curve, const BtNurbs *nurbs, bool through_nodes)
{
  g_autoptr (BtCurve) old = bt_curve_copy (curve);

  bt_curve_set_nurbs (curve, nurbs);
  curve->symmetry = old->symmetry;
  bt_curve_set_option (curve, "through_nodes", g_variant_new_boolean (through_nodes));
  for (int i = 0; i < nurbs->count && through_nodes; i++)
    if (!bt_nurbs_touches (nurbs, i))
      bt_curve_edit_node (curve, i)->point =
          bt_nurbs_jet (nurbs, bt_nurbs_greville (nurbs, i)).point;

  for (int i = 0; i < bt_curve_node_count (old); i++) {
    const BtNode *node = bt_curve_node (old, i);

    if (node->fillet == 0 && !bt_curve_node_unknown (old, i))
      continue;

    int heir = bt_curve_nearest_node (curve, node->point);

    bt_curve_set_node_unknown (curve, heir, bt_curve_node_unknown (old, i));
    bt_curve_edit_node (curve, heir)->fillet =
        bt_curve_node (curve, heir)->corner ? node->fillet : 0;
    bt_curve_edit_node (curve, heir)->ease = node->ease;
  }
}

BtNurbs *
bt_curve_as_nurbs (const BtCurve *curve)
{
  g_autoptr (BtSolution) solution = bt_curve_solve_sharp (curve);

  if (bt_path_segment_count (solution->path) == 0)
    return NULL;
  if (!solution->nurbs)
    return bt_nurbs_from_path (solution->path);
  return curve->closed ? bt_nurbs_copy (solution->nurbs) : bt_nurbs_clamped (solution->nurbs);
}

static BtVec *
point_at (BtCurve *curve, int node)
{
  return &bt_curve_edit_node (curve, bt_wrap (node, bt_curve_node_count (curve)))->point;
}

static BtVec
old_point (const BtCurve *before, int node)
{
  return bt_curve_node (before, bt_wrap (node, bt_curve_node_count (before)))->point;
}

static bool
has_moved (BtCurve *curve, const BtCurve *before, int node)
{
  return !bt_vec_equal (*point_at (curve, node), old_point (before, node));
}

/* In degree 2 each neighbour serves two joints, so it is the joint that gives way. */
static void
bring_into_line (BtCurve *curve, const BtCurve *before, int joint, int degree)
{
  int way = has_moved (curve, before, joint - 1) ? 1 : -1;
  BtVec leader = *point_at (curve, joint - way);
  double reach = bt_distance (old_point (before, joint + way), old_point (before, joint));

  if (degree == 2 && (has_moved (curve, before, joint - 1) || has_moved (curve, before, joint + 1)))
    *point_at (curve, joint) =
        bt_lerp (*point_at (curve, joint - 1), *point_at (curve, joint + 1),
                 bt_chord_fraction (old_point (before, joint - 1), old_point (before, joint + 1),
                                    old_point (before, joint)));
  else if (has_moved (curve, before, joint - 1) != has_moved (curve, before, joint + 1))
    *point_at (curve, joint + way) = bt_add_scaled (
        *point_at (curve, joint), bt_normalise (bt_sub (*point_at (curve, joint), leader)), reach);
}

void
bt_curve_keep_smooth (BtCurve *curve, const BtCurve *before)
{
  g_autoptr (BtNurbs) nurbs =
      bt_curve_nodes_are_controls (before) ? bt_curve_given_nurbs (before) : NULL;
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (int));

  if (!nurbs)
    return;
  for (int i = !curve->closed; nurbs->degree > 1 && i < nurbs->count - !curve->closed; i++)
    if (!bt_curve_node (curve, i)->corner && bt_nurbs_touches (nurbs, i))
      g_array_append_val (joints, i);

  for (guint i = 0; i < joints->len; i++) {
    int joint = g_array_index (joints, int, i);
    BtVec shift = bt_sub (*point_at (curve, joint), old_point (before, joint));

    for (int side = joint - 1; side <= joint + 1; side += 2)
      if (!has_moved (curve, before, side))
        *point_at (curve, side) = bt_add (*point_at (curve, side), shift);
  }
  for (guint i = 0; i < joints->len; i++)
    bring_into_line (curve, before, g_array_index (joints, int, i), nurbs->degree);
}

gint64
bt_path_node_cost (const BtPath *path)
{
  return (gint64) bt_path_segment_count (path) * bt_path_degree (path) + !bt_path_is_closed (path);
}

BtCurve *
bt_curve_of_path (const char *name, const BtPath *path)
{
  g_autoptr (BtNurbs) nurbs = bt_nurbs_from_path (path);
  BtCurve *curve = bt_curve_new (name);

  bt_curve_set_nurbs (curve, nurbs);
  return curve;
}
