/* A rounding whose curvature rises and falls with no jump: a spiral, an arc and a spiral. The
 * spiral is the cubic of Walton and Meek, “A planar cubic Bézier spiral”. */
#pragma once

#include "geometry/bt-path.h"

/* Whether the tangents of two poses meet between them, as they must for the next. */
bool bt_ease_is_possible (BtPose start, BtPose end);

/* Appends one that is G² with both poses. They are 1 + `ease` times as far from the corner as the
 * ends of an arc would be, and it is nowhere tighter than that arc. */
void bt_ease_append (BtPath *path, BtPose start, BtPose end, double ease, BtProvenance provenance);
