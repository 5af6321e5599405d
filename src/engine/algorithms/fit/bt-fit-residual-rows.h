/* The rows of a fit's equations that draw the curve to its samples, and back into its corridor.
 *
 * A sample that slides counts only across the curve. This is tangent distance minimisation, as
 * Wang, Pottmann and Liu call it in "Fitting B-spline curves to point clouds by curvature-based
 * squared distance minimization" (2006). */
#pragma once

#include "algorithms/fit/bt-fit-state.h"
#include "algorithms/fit/bt-fit-system.h"

/* Adds the rows for the samples and violations of a measured state, and the samples' part of the
 * system's `scale`. */
void bt_fit_add_residual_rows (BtFitSystem *s, const BtFitState *state);
