/* The long straight edges in a grey map. Lengths are in its pixels. */
#pragma once

#include "tracing/bt-raster.h"

typedef struct {
  BtVec point, direction; /* the latter a unit vector */
} BtLine;

/* An array of up to `most` BtLine, the best first, each with the higher values to its left. A
 * change of `strong` from one pixel to the next counts as much as any. Unref it. */
GArray *bt_straight_edges (const BtGreyMap *map, double strong, int most);

/* By total least squares, for an array of BtVec. */
BtLine bt_line_through (const GArray *points);

/* They must not be parallel. */
BtVec bt_line_crossing (BtLine a, BtLine b);
