/* Which slices of a raw offset keep their distance. Lengths are in the caller's unit. */
#pragma once

#include "bt-progress.h"
#include "regions/bt-generator.h"

/* One ring to be made. The last four fields are as in BtOffsetInput. */
typedef struct {
  const GPtrArray *generators; /* of BtGenerator */
  double distance;             /* to their left; above 0 */
  double tolerance;
  bool mitred;
  BtProgress *progress;
  guint max_crossings;
} BtRingInput;

/* An unbroken piece of one generator's raw offset. */
typedef struct {
  const BtGenerator *generator;
  double from, to;  /* positions on it; `from` is the less */
  BtVec start, end; /* the offset's points there */
} BtSlice;

/* Whether no generator is nearer to `point` than `distance`, but for rounding. */
bool bt_ring_clears (const BtRingInput *ring, BtVec point, double distance);

/* The slices that keep their distance from every generator, in order along these. Returns an array
 * of BtSlice, valid while the generators are; free it with g_array_unref(). NULL if there are more
 * than `max_crossings`. If the work is cancelled the slices are not to be trusted. */
GArray *bt_ring_valid_slices (const BtRingInput *ring);
