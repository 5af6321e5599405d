/* The nearest point of a segment or a path. */
#pragma once

#include "geometry/bt-path.h"

typedef struct {
  BtPathLocation location;
  BtVec point;
  double distance;
} BtFootPoint;

/* A tree of boxes over a path, which must outlive it. */
typedef struct BtPathIndex BtPathIndex;

/* Slides from `t` to the foot of the perpendicular from `point` that is nearby. */
BtFootPoint bt_segment_foot_near (const BtSegment *segment, BtVec point, double t);
BtFootPoint bt_segment_nearest (const BtSegment *segment, BtVec point);

BtPathIndex *bt_path_index_new (const BtPath *path);
void bt_path_index_free (BtPathIndex *index);

/* With nothing nearer than `limit`, the foot's segment is -1 and its distance the limit. */
BtFootPoint bt_path_index_nearest (const BtPathIndex *index, BtVec point, double limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPathIndex, bt_path_index_free)
