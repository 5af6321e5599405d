/* Shaping the spans of a conic spline. A span has the index of the node at its start. */
#pragma once

#include "model/bt-curve.h"

/* Gives the shape to each span that is `chosen`, and to its mirror image. Of an arc's curvature
 * only the size counts: it bends the way that it did. A fullness of NaN is the one that it has now.
 * A span that nothing would bend is given tangents or a radius. */
void bt_curve_shape_spans (BtCurve *curve, const bool *chosen, BtSpanShape shape);

/* The fullness for the `chosen` spans that brings the shoulder of one of them as near as it can
 * come to the height of a point. It is a parabola's if that comes within `snap`. */
double bt_curve_fullness_toward (const BtCurve *curve, const bool *chosen, int span, BtVec point,
                                 double snap);

/* For a node that has just been put on a `conic` span at parameter `t`: gives both parts the
 * fullness that they have. */
void bt_curve_share_fullness (BtCurve *curve, int node, const BtSegment *conic, double t);

/* Removes nodes, none of them an end, and keeps the shape as nearly as the others can. */
void bt_curve_dissolve_nodes (BtCurve *curve, const bool *removed);
