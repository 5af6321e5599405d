/* Reversing, cutting and joining curves. A NURBS with given knots keeps its exact shape. */
#pragma once

#include "model/bt-curve.h"

/* It runs the other way, and keeps its shape and its offsets' side. */
void bt_curve_reverse (BtCurve *curve);

/* An open curve to unref, of `count` nodes from `first` on, round the seam if need be. */
BtCurve *bt_curve_subcurve (const BtCurve *curve, int first, int count);

/* Cuts at a node, which is no open end. A closed curve only opens there, and then the result is
 * NULL; otherwise it keeps its start, and the result is the rest, to unref. A fair curve is pinned
 * there, to keep its shape. */
BtCurve *bt_curve_split (BtCurve *curve, int node);

/* The same at any place within `path`, which is the curve's own. What is left are B-splines of
 * exactly its shape. */
BtCurve *bt_curve_split_path (BtCurve *curve, const BtPath *path, BtPathLocation location);

/* Each joins open ends: of two curves, and of one. Ends in one place become one node. Between two
 * curves that is a corner, unless they are pinned alike. */
void bt_curve_join (BtCurve *curve, const BtCurve *next);
void bt_curve_close (BtCurve *curve);

/* Whether its first and last nodes are in one place, and enough lie between to enclose anything. */
bool bt_curve_ends_meet (const BtCurve *curve);
