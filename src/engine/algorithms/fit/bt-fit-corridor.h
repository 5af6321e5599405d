/* A corridor round the samples, which keeps a fit from swinging wide between them.
 *
 * Least squares sees the curve only at the samples. The corridor follows a plain interpolating
 * spline and is wide enough for any reasonable curve, so only a wild fit pays for leaving it. This
 * is Batten's own; it enters the cost as a quadratic penalty. */
#pragma once

#include "algorithms/fit/bt-fit-problem.h"
#include "geometry/bt-nurbs.h"

/* A point at which the curve is outside the corridor. */
typedef struct {
  double u;      /* its parameter */
  BtVec outward; /* of length 1, away from the centre line */
  double excess; /* how far outside it is; above 0 */
} BtFitViolation;

/* Fills in the gaps, once, after the samples and the tolerance are set. */
void bt_fit_build_corridor (BtFitProblem *problem);

/* Replaces the contents of `violations`, an array of BtFitViolation, by those of `curve` at a few
 * points in each gap. `u` and `distance` give each sample's parameter and distance from the curve.
 */
void bt_fit_find_violations (const BtFitProblem *problem, const BtNurbs *curve, const double *u,
                             const double *distance, GArray *violations);
