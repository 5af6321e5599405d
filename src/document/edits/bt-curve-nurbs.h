/* Curves that are an exact NURBS: B-splines whose knots are given. */
#pragma once

#include "model/bt-curve.h"

/* The B-spline that the nodes and a given knot vector describe, to be freed; NULL if the curve is
 * not that. */
BtNurbs *bt_curve_given_nurbs (const BtCurve *curve);

/* Makes the curve a B-spline of exactly this shape, with a corner at each kink. Its nodes, options
 * and symmetry go. */
void bt_curve_set_nurbs (BtCurve *curve, const BtNurbs *nurbs);

/* A B-spline curve to unref, of exactly this shape. The path must have a segment. */
BtCurve *bt_curve_of_path (const char *name, const BtPath *path);

/* The most nodes that the path takes as a NURBS. */
gint64 bt_path_node_cost (const BtPath *path);
