/* Joins the slices of an offset into loops, and checks them. */
#pragma once

#include "regions/bt-raw-ring.h"

/* Adds to `loops`, an array of BtPath, what a closed chain of BtSlice gives: one closed loop or,
 * beside an open path, the open ones on its left. Nothing shorter than the tolerance is added.
 * Returns whether all that it added is within the tolerance of the ring's distance. */
bool bt_ring_add_loops (const BtRawRing *ring, const GArray *slices, GPtrArray *loops);
