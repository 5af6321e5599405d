/* A path as circular arcs and lines that meet with a common tangent, for cutters. */
#pragma once

#include "geometry/bt-path.h"

typedef struct {
  BtVec point;
  double
      bulge; /* of the edge that leaves it: the tangent of a quarter of its angle; 0 for a line */
} BtArcVertex;

/* The top view, as an array of BtArcVertex. A closed path's first vertex is not repeated. */
GArray *bt_path_to_arcs (const BtPath *path, double tolerance);
