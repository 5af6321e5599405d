/* The segments of one slice of an offset. */
#pragma once

#include "regions/bt-raw-ring.h"

/* Appends the slice to `out`: lines beside lines, exact arcs beside arcs, arcs or mitres round
 * corners, and cubics beside other curves. At distance 0 those are fragments of the curves
 * themselves. Returns the largest error that it found in the cubics. */
double bt_ring_fit_slice (const BtRawRing *ring, const BtSlice *slice, BtPath *out);
