/* The spans that are one conic of a given weight. Such a span takes the place of the taut law with
 * its own, so the tangents still balance the curvatures; a free neighbour then takes whatever
 * curvature it ends with. */
#pragma once

#include "algorithms/conic/bt-slack.h"

/* Sets the poses of a chain that has weights, and pins those at the ends of its conics. `free` is
 * the same chain as its method solved it without them. A span that cannot be a conic loses its
 * weight, with a warning. Returns the taut method's slacks, to be freed, or NULL if not `is_taut`.
 */
BtSlack *bt_fullness_set_poses (BtChain *chain, const BtChain *free, bool is_taut,
                                BtSolution *solution);

/* The conic of a span that has kept its weight. */
BtSegment bt_fullness_segment (const BtChain *chain, int span);
