/* The linear system for the weights of Badaev, Hannoshyna and Lahodina: Σ wᵢ Nᵢ(u) (pᵢ - R) = 0 for
 * each sample R, with w₀ = 1. It minimises an algebraic error, not the distance. */
#pragma once

#include "algorithms/fit/bt-fit-state.h"

/* Sets the weights of the state's curve to the least-squares solution for its control points and
 * parameters. Leaves them as they are if the system is singular or any is not positive. */
void bt_fit_solve_weights (const BtFitProblem *problem, BtFitState *state);
