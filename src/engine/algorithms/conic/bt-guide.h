/* The guide spline: a first tangent and curvature for every vertex of a chain. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Sets the tangents and curvatures that are not pinned to those of a spline whose curvature
 * changes about evenly along each span. It is exact on circles and lines, and takes linear time.
 * False if the iteration stops short; the poses are then less fair, but still usable. */
bool bt_guide_set_poses (BtChain *chain);
