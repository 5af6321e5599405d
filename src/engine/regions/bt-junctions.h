/* Makes the slices of a loop meet at the ring's own distance. */
#pragma once

#include "regions/bt-raw-ring.h"

/* Moves the ends of a closed chain of BtSlice to where their true offsets cross or touch, or else
 * come nearest. Removes the slices of which nothing is then left. */
void bt_refine_junctions (const BtRawRing *ring, GArray *slices);
