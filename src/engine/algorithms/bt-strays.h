/* Finds where a curve through its nodes loops, reverses, crosses itself or swings far out. */
#pragma once

#include "algorithms/bt-solution.h"
#include "measure/bt-measure.h"

/* Adds a warning at a node of each such place. The curve must be one that passes through
 * all its nodes, and `measures` must be of its path. A 3D curve gets none. Spans that turn by less
 * than a right angle cost next to nothing. */
void bt_warn_of_strays (const BtSolveInput *input, const BtMeasures *measures,
                        BtSolution *solution);

static inline bool
bt_is_stray_warning (BtWarningCode code)
{
  return code >= BT_WARN_LOOP && code <= BT_WARN_CROSSES;
}
