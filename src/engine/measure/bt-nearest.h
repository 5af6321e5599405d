/* The nearest point of a segment or a path. Distances are in space, and in the caller's unit. */
#pragma once

#include "geometry/bt-path.h"

/* A point of a curve, and its distance from the point that was asked about. For a lone segment,
 * `location.segment` is 0. */
typedef struct {
  BtPathLocation location;
  BtVec point;
  double distance;
} BtFootPoint;

/* A tree of control boxes over a path, for many searches. */
typedef struct BtPathIndex BtPathIndex;

/* A local search from `t`: quick, but another foot point may be nearer. It may be an end. */
BtFootPoint bt_segment_foot_near (const BtSegment *segment, BtVec point, double t);

/* The nearest point of the whole segment. If `point` is not finite, the segment is -1. */
BtFootPoint bt_segment_nearest (const BtSegment *segment, BtVec point);

/* The path must outlive it, unchanged. Free it with bt_path_index_free(). */
BtPathIndex *bt_path_index_new (const BtPath *path);
void bt_path_index_free (BtPathIndex *index);

/* The nearest point within `limit`, which may be INFINITY; a small limit is quicker. With
 * nothing nearer, the segment is -1 and the distance is the limit. */
BtFootPoint bt_path_index_nearest (const BtPathIndex *index, BtVec point, double limit);

/* The segments whose control boxes come within `radius` of a point in x and y, as an array of int.
 * Free it with g_array_unref(). */
GArray *bt_path_index_around (const BtPathIndex *index, BtVec point, double radius);

/* The distance of a point from its foot on a path: positive if it lies to the left. */
double bt_foot_signed_distance (const BtPath *path, BtFootPoint foot, BtVec point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPathIndex, bt_path_index_free)
