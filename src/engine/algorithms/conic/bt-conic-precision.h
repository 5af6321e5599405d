/* Conic precision: nodes that lie on a conic give that conic. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Blends the tangents and curvatures that are not pinned toward those of the conic through the
 * neighbouring nodes: fully where the nodes lie on one conic, and not at all where they clearly
 * do not. Three or four nodes are tested for a circle. The chain's poses must have been set. The
 * result is continuous in the nodes and poses, and takes linear time. */
void bt_conic_precision_adjust_poses (BtChain *chain);
