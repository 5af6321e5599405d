/* Finds where a curve through its nodes loops, or swings far out between two of them. */
#pragma once

#include "algorithms/bt-solution.h"
#include "measure/bt-measure.h"

/* Adds a warning at a node of each such place. The curve must be one that passes through
 * all its nodes, and `measures` must be of its path. A 3D curve gets none. Spans that turn by less
 * than a right angle cost next to nothing. */
void bt_warn_of_strays (const BtSolveInput *input, const BtMeasures *measures,
                        BtSolution *solution);
