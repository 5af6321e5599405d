/* Changes to one curve that keep its given knots and its pins in step with its nodes. */
#pragma once

#include "bt-unit.h"
#include "geometry/bt-affine.h"
#include "model/bt-curve.h"

/* Scales the lengths among its options too, so that the shape is exactly similar. */
void bt_curve_resize (BtCurve *curve, BtVec centre, double factor);

/* Moves all nodes, and its axis and any given control points with them. */
void bt_curve_transform (BtCurve *curve, const BtAffine *affine);

void bt_curve_insert_node (BtCurve *curve, int index, BtNode node);

/* Refines a given NURBS at `u`, keeping its shape. Returns the changed node nearest to `point`. */
int bt_curve_insert_knot (BtCurve *curve, double u, BtVec point);

/* `doomed` has a flag for each node. */
void bt_curve_remove_nodes (BtCurve *curve, const bool *removed);
void bt_curve_remove_node (BtCurve *curve, int index);

/* Makes the curve a fair conic spline of few nodes that stays near its present shape. Returns a
 * message if it could not do all that, or else NULL. */
char *bt_curve_refit (BtCurve *curve, double tolerance, BtUnit unit, BtProgress *progress);
