/* Improves a curve with a fixed number of control points, by the Levenberg–Marquardt method
 * (Marquardt, "An algorithm for least-squares estimation of nonlinear parameters", 1963).
 *
 * A step takes linear time, because the normal equations are banded; GSL's own nonlinear drivers
 * would need them dense. */
#pragma once

#include "algorithms/fit/bt-fit-state.h"

/* What to change, and when to stop. */
typedef struct {
  BtFitFreedom freedom;
  int max_steps;     /* not counting trials that are rejected */
  double least_gain; /* it stops when steps save less than this share of the cost */
} BtFitEffort;

/* Replaces `*state` by a measured one nearer to a local minimum, freeing the old. If no step helps,
 * or the work is cancelled, the best so far stays. Returns how many trial steps it solved for. */
int bt_fit_optimise (const BtFitProblem *problem, BtFitState **state, BtFitEffort effort);
