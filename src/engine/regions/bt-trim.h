/* Which parts of a raw offset keep their distance, and the curves that they make. */
#pragma once

#include "algorithms/bt-solution.h"
#include "regions/bt-topology.h"

typedef struct {
  const GPtrArray *generators; /* of BtGenerator */
  double distance;             /* above 0 */
  double tolerance;
  bool mitred;
  BtProgress *progress;
  guint max_crossings;
} BtRingInput;

typedef struct {
  const BtGenerator *generator;
  double from, to;
  BtVec start, end;
} BtSlice;

/* Whether no rail is nearer than `distance`, but for rounding. */
bool bt_ring_clears (const BtRingInput *ring, BtVec point, double distance);

/* An array of BtSlice, in order along the rails; NULL past `most_cuts`. */
GArray *bt_ring_valid_slices (const BtRingInput *ring);

/* Appends the stretch as cubics, lines and exact arcs. */
void bt_ring_fit_slice (const BtRingInput *ring, const BtSlice *slice, BtPath *out);

/* An array of BtPath: the stretches, joined end to start. */
GPtrArray *bt_ring_loops (const BtRingInput *ring, const GArray *slices);
