/* Where a fit's knots go. A corner is a knot repeated `degree` times. */
#pragma once

#include "algorithms/fit/bt-fit-state.h"

/* The fewest control points that the degree and the corners allow. */
int bt_fit_least_count (const BtFitProblem *problem);

/* A curve of `count` control points, at least bt_fit_least_count(), that are yet to be placed. Its
 * knots give each knot span an equal share of the samples, in the manner of Piegl and Tiller, The
 * NURBS Book, section 9.4.1. Free it with bt_nurbs_free(). */
BtNurbs *bt_fit_place_knots (const BtFitProblem *problem, int count);

/* Moves the samples' parameters so that each corner is on a knot of `curve` that is repeated
 * `degree` times, and returns BT_NO_NODE. If those run out, it returns the node of the first corner
 * without one, and leaves the parameters partly moved. */
int bt_fit_align_corners (BtFitProblem *problem, const BtNurbs *curve);

/* Splits up to `most` of the knot spans with the greatest error, each near the centre of its error,
 * and returns how many. Boehm's knot insertion keeps the curve's shape. `state` must be measured.
 */
int bt_fit_split_spans (const BtFitProblem *problem, BtFitState *state, int most);

/* The curve less the knot of index `knot`, with weights of 1 and its control points only roughly in
 * place. NULL if an end, a corner or the least count needs that knot. Free it with
 * bt_nurbs_free(). */
BtNurbs *bt_fit_remove_knot (const BtFitProblem *problem, const BtNurbs *curve, int knot);
