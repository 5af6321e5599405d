/* The pure method: one conic for each span, and G² throughout, on a convex chain. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Appends the conics to the solution's path, changing the chain's tangents and curvatures as
 * little as it can; the chain itself is left as it is. False, with a warning and no segments, if
 * the chain is not strictly convex or its pins allow no such curve. */
bool bt_pure_append (const BtChain *chain, BtSolution *solution);
