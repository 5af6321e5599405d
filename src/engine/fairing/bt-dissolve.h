/* Keeping a conic spline's shape when nodes are taken out of it. */
#pragma once

#include "algorithms/bt-solution.h"

/* `input` is what is left, without fillets, and `old` the path that it had. Each span that
 * `is_merged` comes as near to that as it can: its smooth nodes move, unless they are `held`, and
 * it and its neighbours get a fullness where that helps much. Returns the nodes, to be freed. */
BtNode *bt_dissolve (const BtSolveInput *input, const bool *is_merged, const bool *held,
                     const BtPath *old);
