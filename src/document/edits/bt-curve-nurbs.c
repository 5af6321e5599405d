#include "edits/bt-curve-nurbs.h"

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
