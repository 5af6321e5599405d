/* The spans that are circular arcs. An arc leaves its chord at the same angle at both ends, so one
 * direction settles a whole row of them. Like lines, they are found before the rest of the curve,
 * which must then meet them. */
#pragma once

#include "algorithms/bt-run.h"

/* For each span of the whole curve, the α and β of bt-chain.h if it is an arc; otherwise NaN. One
 * that cannot be the arc that it is asked to be gets a warning. Free the array. */
double *bt_arc_spans_solve (const BtRun *whole, BtSolution *solution);
