/* Curves that are an exact NURBS: B-splines whose knots are given. */
#pragma once

#include "model/bt-curve.h"

/* The B-spline that the nodes and a given knot vector describe, to be freed; NULL if the curve is
 * not that. */
BtNurbs *bt_curve_given_nurbs (const BtCurve *curve);

/* Makes the curve a B-spline of exactly this shape, with a corner at each kink. Its nodes, options
 * and symmetry go. */
void bt_curve_set_nurbs (BtCurve *curve, const BtNurbs *nurbs);

/* The same for another NURBS of the curve's own shape. The nodes are its control points, or lie on
 * it. Symmetry stays on, and fillets and the owner's keys go to the nearest nodes. */
void bt_curve_restate (BtCurve *curve, const BtNurbs *nurbs, bool through_nodes);

/* The curve without its fillets as a NURBS, to be freed; NULL if it has no segment. */
BtNurbs *bt_curve_as_nurbs (const BtCurve *curve);

/* The node nearest to a point; there must be one. */
int bt_curve_nearest_node (const BtCurve *curve, BtVec point);

/* For control points that were moved from where they are in `before`: where the curve passes
 * through one without a corner, its neighbours go along and stay in line. */
void bt_curve_keep_smooth (BtCurve *curve, const BtCurve *before);

/* A B-spline curve to unref, of exactly this shape. The path must have a segment. */
BtCurve *bt_curve_of_path (const char *name, const BtPath *path);

/* The most nodes that the path takes as a NURBS. */
gint64 bt_path_node_cost (const BtPath *path);
