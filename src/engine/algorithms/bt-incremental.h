/* Solving again only round the nodes that changed, so that a drag costs little on a long curve. */
#pragma once

#include "algorithms/bt-algorithm.h"

/* The solution for `input`, made from the one for `old_input`; it is bt_solve()'s up to rounding.
 * NULL if the algorithm is not local, or the change is not. */
BtSolution *bt_solve_incrementally (const BtAlgorithm *algorithm, const BtSolveInput *input,
                                    const BtSolveInput *old_input, const BtSolution *old);
