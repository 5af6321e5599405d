/* One ring before it is trimmed: the offsets of all generators, as polylines.
 *
 * The polylines lie at the chart distance, a hair from the ring's own. What a designer makes
 * exactly equal, such as an inset and a radius, or two walls' offsets, is clearly unequal there. So
 * they decide only how the ring is connected, and its points come from the generators. Lengths are
 * in the caller's unit. */
#pragma once

#include "geometry/bt-box-tree.h"
#include "regions/bt-generator.h"

/* How far a polyline may lie off its offset, as a share of the tolerance. A smaller share takes
 * more steps, and a larger one leaves the cubics too little. */
#define BT_RING_FLATNESS 0.2

typedef struct {
  const GPtrArray *generators; /* of BtGenerator, each with steps */
  const BtBoxTree *tree;       /* of those */
  double distance;             /* to their left; 0 or more */
  double chart_distance;       /* above 0 */
  double tolerance;
  bool mitred;
} BtRawRing;

/* An unbroken fragment of one generator's offset. */
typedef struct {
  const BtGenerator *generator;
  double from, to; /* positions on it; `from` is the less */
} BtSlice;

/* One for each generator, as in bt-faces.h. Free the array with g_ptr_array_unref(). */
GPtrArray *bt_raw_ring_polylines (const BtRawRing *ring);

/* From a point to the nearest generator, or `limit` if that is less. A small limit is quicker. */
double bt_raw_ring_clearance (const BtRawRing *ring, BtVec point, double limit);

/* The point and tangent of the ring's own offset of a generator. */
static inline BtPose
bt_raw_ring_pose (const BtRawRing *ring, const BtGenerator *generator, double position)
{
  return bt_generator_offset (generator, position, ring->distance);
}
