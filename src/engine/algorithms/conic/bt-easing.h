/* Beside a span that is all but straight, the taut law's curvature falls to nothing within a
 * vanishing length, and at a line it would jump. So such a vertex gets less curvature than the law
 * gives it, and its spans ease from the one to the other near their ends. Elsewhere they keep the
 * law's shape, which is what keeps a drag through a straight position steady. */
#pragma once

#include "algorithms/conic/bt-slack.h"

/* The curvature that each vertex is to have: its pose's, or less. The poses must have been set.
 * Free the array. */
double *bt_eased_curvatures (const BtChain *chain, const BtSlack *slacks);
