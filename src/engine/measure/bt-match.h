/* Which segments an edit left as they were. */
#pragma once

#include "geometry/bt-path.h"

#define BT_NO_MATCH (-1)

typedef struct {
  int old;      /* the segment that stood for the same nodes, or BT_NO_MATCH */
  bool is_same; /* bit for bit */
} BtMatch;

/* One for each segment of `path`. `old` may be NULL. */
BtMatch *bt_path_match (const BtPath *path, const BtPath *old);

/* About how far apart two segments are. */
double bt_segment_difference (const BtSegment *a, const BtSegment *b);
