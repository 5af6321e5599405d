/* What the stretch of a path between two nodes has come out as. */
#pragma once

#include "geometry/bt-path.h"

typedef struct {
  int first, count; /* its segments; if there are none, nothing else is set */
  BtPose start, end;
  BtVec shoulder;  /* about its furthest point from the chord */
  double height;   /* of that, positive to the right of the chord, where a left bend lies */
  double fullness; /* that over the apex's height; NaN if its tangents do not meet beside it */
} BtSpanFigures;

/* Of the segments that stand for a node and for no other. */
BtSpanFigures bt_span_figures (const BtPath *path, int node);
