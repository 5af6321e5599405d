/* Where a segment turns back in x or y. */
#pragma once

#include "geometry/bt-segment.h"

#define BT_MAX_EXTREMES (2 * BT_MAX_DEGREE)

/* Writes, in rising order, the parameters within it at which that coordinate does, and returns
 * their count. Two that are very near each other may both be missed. */
int bt_segment_extremes (const BtSegment *segment, int axis, double parameters[BT_MAX_EXTREMES]);
