/* The guide spline: a first tangent and curvature for every vertex of a chain. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Sets the tangents and curvatures that are not pinned to those of a spline whose curvature
 * changes about evenly along each span. It is exact on circles and lines, and takes linear time.
 * It cannot fail: if the iteration stops short, the poses are less fair, but still usable. */
void bt_guide_set_poses (BtChain *chain);
