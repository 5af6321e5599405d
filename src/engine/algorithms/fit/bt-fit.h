/* The parts of the rational fit, after Badaev, Hannoshyna and Lahodina.
 *
 * All parameters run from 0 to 1. On a ring they may stray outside, and wrap round. */
#pragma once

#include "algorithms/bt-run.h"

typedef struct {
  BtVec point;
  int node;
  double u;    /* where the search starts, or what was given */
  bool slides; /* its parameter is optimised */
  bool anchor; /* a corner or an open end: the curve must touch it */
} BtFitSample;

/* The stretch of a plain interpolating spline between two samples, which the fit must stay near. */
typedef struct {
  BtVec handles[2];
  double half_width;
} BtFitGap;

typedef struct {
  bool points, weights, knots, parameters;
} BtFitFreedom;

typedef struct {
  BtFitSample *samples;
  BtFitGap *gaps; /* one after each sample, but for an open end */
  int count;
  bool cyclic;
  int dimensions;
  double size;   /* of the box round the samples */
  double length; /* of the polygon through them */
  int degree;
  double tolerance; /* 0 when the count is given */
  BtFitFreedom freedom;
  bool draft;
  BtProgress *progress;
} BtFitProblem;

/* A place where the curve has left the corridor round the samples. */
typedef struct {
  double u;
  BtVec outward;
  double excess;
} BtFitViolation;

typedef struct {
  BtNurbs *curve;
  double *u; /* for each sample, as are the next two */
  double *distance;
  double *sample_weight;
  GArray *violations;
  double cost; /* the emphasised sum of squares */
  double rms;
  double worst; /* of the distances and the strays */
} BtFitState;

/* bt-fit-data.c */

/* Fills in the samples and their extent. `chord_power` spaces the parameters that are not given. */
void bt_fit_problem_init (BtFitProblem *problem, const BtRun *run, double chord_power,
                          BtSolution *solution);
void bt_fit_problem_clear (BtFitProblem *problem);

/* The place on the polygon through the samples that has parameter `u`. */
BtVec bt_fit_polygon_point (const BtFitProblem *problem, const double *parameters, double u);

static inline int
bt_fit_gap_count (const BtFitProblem *problem)
{
  return problem->cyclic ? problem->count : problem->count - 1;
}

/* The parameter of sample i, where i may go one past the end of a ring. */
static inline double
bt_fit_parameter (const BtFitProblem *problem, const double *u, int i)
{
  return i < problem->count ? u[i] : u[0] + 1;
}

/* bt-fit-corridor.c */

void bt_fit_build_corridor (BtFitProblem *problem);
void bt_fit_find_violations (const BtFitProblem *problem, BtFitState *state);

/* bt-fit-state.c */

/* Takes over `curve`, and starts from the samples' own parameters. */
BtFitState *bt_fit_state_new (const BtFitProblem *problem, BtNurbs *curve);
BtFitState *bt_fit_state_copy (const BtFitProblem *problem, const BtFitState *state);
void bt_fit_state_free (BtFitState *state);

/* Puts the control points on the polygon through the samples. */
void bt_fit_state_seed (const BtFitProblem *problem, BtFitState *state);

/* Finds each sample's parameter on a curve that was not made for them, by walking along it. */
void bt_fit_state_match (const BtFitProblem *problem, BtFitState *state);

/* Updates the distances and their sums, after sliding each sample to its foot if `slide`. */
void bt_fit_state_measure (const BtFitProblem *problem, BtFitState *state, bool slide);

/* bt-fit-knots.c */

/* The fewest control points that can hold the corners. */
int bt_fit_least_count (const BtFitProblem *problem);

/* A curve whose knots give each span a fair share of the samples. */
BtNurbs *bt_fit_place_knots (const BtFitProblem *problem, int count);

/* Moves the parameters so that each corner is on a knot that can break. Returns a corner's node if
 * there are no such knots for them, or else BT_NO_NODE. */
int bt_fit_align_corners (BtFitProblem *problem, const BtNurbs *curve);

/* Splits up to `most` of the spans with the greatest error, and says how many. */
int bt_fit_split_spans (const BtFitProblem *problem, BtFitState *state, int most);

/* The curve less one knot, with its control points roughly in place; NULL if it is needed. */
BtNurbs *bt_fit_remove_knot (const BtFitProblem *problem, const BtNurbs *curve, int knot);

/* bt-fit-optimise.c */

typedef struct {
  BtFitFreedom freedom;
  int max_steps;
  double least_gain; /* it stops when a step saves less than this share of the cost */
} BtFitEffort;

/* Replaces the state by a better one, and returns how many trials that took. */
int bt_fit_optimise (const BtFitProblem *problem, BtFitState **state, BtFitEffort effort);

/* bt-fit-weights.c */

/* Leaves the weights as they are unless all come out positive. */
void bt_fit_solve_weights (const BtFitProblem *problem, BtFitState *state);

/* bt-fit-search.c */

BtFitState *bt_fit_to_tolerance (const BtFitProblem *problem);
BtFitState *bt_fit_to_count (const BtFitProblem *problem, int count);

/* These take over `curve`: the first keeps its knots, the second its control points too. */
BtFitState *bt_fit_on_knots (const BtFitProblem *problem, BtNurbs *curve);
BtFitState *bt_fit_on_controls (const BtFitProblem *problem, BtNurbs *curve);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFitProblem, bt_fit_problem_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFitState, bt_fit_state_free)
