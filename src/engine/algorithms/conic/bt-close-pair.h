/* Two nodes that nearly touch, between much longer spans, set a direction that the least move turns
 * right round. Where that direction zigzags, the taut method lets the short span take the zigzag
 * alone, and draws the rest as through one node. Where the polygon is convex it cannot: the curve
 * would have to inflect. The rule is Batten's own. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Turns the chord of each such span toward the direction that its neighbours suggest, marks it as
 * `is_skew`, and keeps the turns in step. No point moves. Where that leaves a zigzag too small
 * to see, it adds a warning to `solution`. */
void bt_close_pairs_steady (BtChain *chain, BtSolution *solution);
