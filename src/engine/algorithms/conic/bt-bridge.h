/* A bridge joins any two poses exactly, even across an inflection, which no conic can. It is a
 * quintic over a quadratic, and becomes the pair's conic as the misfit vanishes. */
#pragma once

#include "algorithms/conic/bt-pose-pair.h"

#define BT_BRIDGE_DEGREE 5

/* The bridge of an assessed pair. Its weights are positive. */
BtSegment bt_bridge_segment (const BtPosePair *pair);

/* That segment's pose at t = ½, found without building it. */
BtPose bt_bridge_middle (const BtPosePair *pair);
