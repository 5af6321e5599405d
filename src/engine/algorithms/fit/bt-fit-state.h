/* A trial curve, and how far it is from the samples. A state belongs to the problem that it was
 * made for, and every function must be given that one. */
#pragma once

#include "algorithms/fit/bt-fit-corridor.h"

typedef struct {
  BtNurbs *curve;
  double *u;             /* for each sample, the parameter at which it is matched */
  double *sample_weight; /* for each sample, how much its squared distance counts; 1 at first */

  /* Set by bt_fit_state_measure(), and out of date once the above change. */
  double *distance;   /* for each sample, from the curve's point at its parameter */
  GArray *violations; /* of BtFitViolation */
  double cost;        /* the weighted sum of squared distances, plus the squared excesses */
  double rms;         /* the root mean square of the distances, unweighted */
  double worst;       /* the greatest distance or excess */
} BtFitState;

/* Takes over `curve`, and starts from the samples' own parameters. It is not measured yet. Free it
 * with bt_fit_state_free(). */
BtFitState *bt_fit_state_new (const BtFitProblem *problem, BtNurbs *curve);

/* A copy that shares nothing. Free it with bt_fit_state_free(). */
BtFitState *bt_fit_state_copy (const BtFitProblem *problem, const BtFitState *state);

/* Frees its curve too. */
void bt_fit_state_free (BtFitState *state);

/* A first guess: puts each control point on the polygon through the samples, at its Greville
 * abscissa. This is Schoenberg's variation-diminishing approximation of that polygon. */
void bt_fit_state_seed (const BtFitProblem *problem, BtFitState *state);

/* Finds the parameters of the sliding samples on a curve that was not made for them. Each is sought
 * a little ahead of the one before, so that they stay in order. */
void bt_fit_state_match (const BtFitProblem *problem, BtFitState *state);

/* Updates the distances, the violations and their sums. If `slide`, each sliding sample first moves
 * to its foot point: Hoschek's parameter correction ("Intrinsic parametrization for
 * approximation", 1988). */
void bt_fit_state_measure (const BtFitProblem *problem, BtFitState *state, bool slide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFitState, bt_fit_state_free)
