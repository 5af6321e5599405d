/* The smallest region round a point that some paths enclose, seen from above. */
#pragma once

#include "regions/bt-offset.h"

/* `input` has the point as its seed, and a distance of 0. Returns the region's edge and then its
 * holes, as bt_offsetter_ring() does; none if the point is not enclosed. A path that only pokes
 * into the region leaves no trace. */
GPtrArray *bt_region_round (const BtOffsetInput *input, bool *is_true);
