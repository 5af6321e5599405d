/* The ways to fit a curve, by how much of it is given.
 *
 * The problem must have its corridor. Each function returns a measured state, which is the best so
 * far if the work is cancelled. Free it with bt_fit_state_free(). */
#pragma once

#include "algorithms/fit/bt-fit-state.h"

/* Seeks few control points that meet the problem's tolerance. If about one
 * for each sample is not enough, the state's `worst` exceeds the tolerance. */
BtFitState *bt_fit_to_tolerance (const BtFitProblem *problem);

/* Fits `count` control points, at least bt_fit_least_count(), in the least-squares sense. */
BtFitState *bt_fit_to_count (const BtFitProblem *problem, int count);

/* Takes over `curve`, and starts from its knots and weights. They stay unless they are free. */
BtFitState *bt_fit_on_knots (const BtFitProblem *problem, BtNurbs *curve);

/* Takes over `curve`, and fits weights to its control points. In the problem the weights must be
 * free, and the points not. */
BtFitState *bt_fit_on_controls (const BtFitProblem *problem, BtNurbs *curve);
