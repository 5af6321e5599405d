/* Joins the slices of an offset into loops. */
#pragma once

#include "regions/bt-trim.h"

/* Joins an array of BtSlice end to start. A loop is closed if it comes back to its first slice.
 * Loops too small or thin to matter are left out, as is the rest if the work is cancelled. Returns
 * an array that owns its BtPath; free it with g_ptr_array_unref(). */
GPtrArray *bt_ring_loops (const BtRingInput *ring, const GArray *slices);
