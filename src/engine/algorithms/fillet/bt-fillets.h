/* Rounds the corners of a solved curve, whichever algorithm drew it. */
#pragma once

#include "algorithms/bt-solution.h"

/* Puts a circular arc, G¹ with both edges, in place of each sharp corner that has a `fillet`, and
 * lists it in the solution. With an `ease` it is G², and starts further out. The rest of the edges
 * stays exactly as it was.
 *
 * An arc may pass smooth nodes, but not the next corner or its arc. All grow at the same rate until
 * they have their radius or can grow no more, so a small one never gives way to a large one. One
 * that falls short gets a warning, and so does a node that has a corner's settings without being
 * one. */
void bt_fillets_apply (const BtSolveInput *input, BtSolution *solution);
