/* The rows of a fit's equations that keep its control points, weights and knots even.
 *
 * They are difference penalties, as in Eilers and Marx, "Flexible smoothing with B-splines and
 * penalties" (1996). Scaling them by the present error is Batten's own: they settle what noise
 * leaves open, and vanish from an exact fit. */
#pragma once

#include "algorithms/fit/bt-fit-state.h"
#include "algorithms/fit/bt-fit-system.h"

/* Adds the rows for a measured state, and returns their cost: the sum of their squared residuals.
 */
double bt_fit_add_fairing_rows (BtFitSystem *s, const BtFitState *state);

/* The cost of the same rows for the curve `trial`, which a step has made of that of `from`. */
double bt_fit_fairing_cost (const BtFitSystem *s, const BtFitState *from, const BtNurbs *trial);
