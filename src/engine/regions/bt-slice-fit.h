/* The segments of one slice of an offset. */
#pragma once

#include "regions/bt-trim.h"

/* Appends the slice to `out`, within the ring's tolerance: cubics beside curves, lines beside
 * lines, and exact arcs or mitres round corners. */
void bt_ring_fit_slice (const BtRingInput *ring, const BtSlice *slice, BtPath *out);
