/* The circle that touches both edges of a corner, whatever their shape. Lengths are in the caller's
 * unit, and the path must lie in the plane. */
#pragma once

#include "algorithms/bt-node.h"
#include "geometry/bt-path.h"

/* A joint of a path at which the direction breaks. */
typedef struct {
  const BtPath *path; /* borrowed */
  int segment;        /* the one that leaves it */
  int extents[2];     /* by BtSide: how many segments each edge has; at least 1 */
} BtCorner;

/* A depth counts segments from the corner along one edge, and its fraction is a parameter. */
typedef struct {
  double radius;
  double sense;     /* 1 if the path turns left round it, and -1 if right */
  double depths[2]; /* by BtSide: where it touches */
} BtInscribed;

/* The circle of this radius or, if that does not fit, the largest that does. It is found by letting
 * one grow out of the corner until it reaches the end of an edge, the edges run parallel, or one of
 * them bends more tightly than it. The radius is 0 if none fits. */
BtInscribed bt_corner_inscribe (const BtCorner *corner, double radius);

/* The depth that is `factor` times as far along an edge as another. It may be beyond the edge's
 * end. */
double bt_corner_deepen (const BtCorner *corner, BtSide side, double depth, double factor);

/* The path's pose at a depth, which must be within the edge. */
BtPose bt_corner_pose (const BtCorner *corner, BtSide side, double depth);
