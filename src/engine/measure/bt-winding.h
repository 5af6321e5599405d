/* Inside and outside, from the exact segments. */
#pragma once

#include "geometry/bt-path.h"

/* How often a closed path runs counter-clockwise round a point, seen from above: 0 outside it. For
 * a point on the path it is that of either side. */
int bt_path_winding (const BtPath *path, BtVec point);

/* Whether that is odd, so that the point is inside where every other layer is. */
static inline bool
bt_path_encloses (const BtPath *path, BtVec point)
{
  return bt_path_winding (path, point) % 2 != 0;
}
