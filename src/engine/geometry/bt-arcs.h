/* A path as circular arcs and lines that meet with a common tangent, for cutters. */
#pragma once

#include "geometry/bt-path.h"

/* A vertex of a polyline with arcs, as in DXF. `bulge` describes the edge that leaves it: the
 * tangent of a quarter of the arc's angle, positive counter-clockwise, and 0 for a line. */
typedef struct {
  BtVec point;
  double bulge;
} BtArcVertex;

/* The top view as an array of BtArcVertex, within `tolerance` of the path, in the path's unit.
 * The error is sampled, and no tolerance is met below rounding. A closed path's first vertex is
 * not repeated. Free it with g_array_unref(). */
GArray *bt_path_to_arcs (const BtPath *path, double tolerance);
