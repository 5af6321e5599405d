/* Which segments an edit left as they were. */
#pragma once

#include "geometry/bt-path.h"

#define BT_NO_MATCH (-1)

/* What a segment of the new path was in the old one. */
typedef struct {
  int old;      /* the index of the segment that stood for the same nodes, or BT_NO_MATCH */
  bool is_same; /* bit for bit */
} BtMatch;

/* One for each segment of `path`, paired by provenance in linear time. `old` may be NULL, and
 * then nothing matches. Free the array with g_free(). */
BtMatch *bt_path_match (const BtPath *path, const BtPath *old);

/* A quick estimate of how far apart two segments are, from their control points and weights, in
 * the caller's unit. 0 if they are the same, and infinite if their degrees differ. */
double bt_segment_difference (const BtSegment *a, const BtSegment *b);
