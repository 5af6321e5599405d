/* The search for few control points is Batten's own: start with the fewest, split the worst knot
 * spans until the tolerance is met, then see which knots can go again. */

#include "algorithms/fit/bt-fit-search.h"

#include "algorithms/fit/bt-fit-knots.h"
#include "algorithms/fit/bt-fit-optimise.h"
#include "algorithms/fit/bt-fit-weights.h"

/* Until the curve is this near, as a share of the size, a sample's foot point may be on the wrong
 * branch, so the parameters stay put. A larger share risks a fold; a smaller one adds knots that
 * free parameters would have saved. */
#define ROUGH_FIT 0.025
/* After a fold the search restarts with that share divided by this factor, while it is above the
 * finest. A smaller factor or a finer limit means more restarts. */
#define RESTART_FACTOR 5.0
#define FINEST_ROUGH_FIT 1e-4
/* A fit has folded if two rounds leave this share of its worst error, and that is so many times the
 * RMS. Lower values restart sound fits; higher ones waste knots on a fold. */
#define STALLED 0.85
#define ISOLATED 6.0

/* Lawson's iteration is tried if the worst error is within this factor of the tolerance, for at
 * most so many rounds. More of either can save a control point, but mostly costs time. */
#define MAX_LAWSON_GAIN 2.5
#define MAX_LAWSON_ROUNDS 30
/* What a round is taken to cost, in trials. */
#define LAWSON_ROUND_TRIALS 8
/* As a share of the mean. A sample with less would be forgotten, and could become the worst; with
 * more, the result stays further from the minimax fit. */
#define LEAST_SAMPLE_WEIGHT 0.02

/* Work is counted in trials times samples, so that results do not depend on the clock. A control
 * point counts as this many samples. */
#define CONTROL_POINT_WORK 8.0
/* The work allowed for growing slowly, for one Lawson iteration, for removing knots and for the
 * last steps. More gives fewer control points or a closer fit to large data, after a longer wait.
 */
#define CAREFUL_WORK 5e5
#define LAWSON_WORK 1e5
#define PRUNING_WORK 6e5
#define POLISHING_WORK 1e5
/* Bounds on the steps that the last of these buys, and the gain at which they stop. */
#define LEAST_POLISHING_STEPS 6
#define MAX_POLISHING_STEPS 300
#define POLISHING_GAIN 1e-4
/* The most steps in any stage of a draft, which must keep up with a drag. */
#define DRAFT_STEPS 2

/* Each round adds the control points that the error seems to need, divided by a number and within
 * bounds that are shares of the present count. Larger rounds are quicker, and overshoot. */
#define CAREFUL_GROWTH_DIVISOR 6
#define MAX_CAREFUL_GROWTH 0.15
#define QUICK_GROWTH_DIVISOR 2
#define LEAST_QUICK_GROWTH 0.08
#define MAX_QUICK_GROWTH 0.5

/* How the progress bar is shared. */
#define GROWING_PROGRESS 0.8
#define PRUNING_PROGRESS 0.2

/* When a stage stops; see BtFitEffort. Going on for longer takes time, and stopping sooner adds or
 * keeps knots that were not needed. */
typedef struct {
  int max_steps;
  double least_gain;
} Limits;

static const Limits linear_limits = { 1, 0 };        /* points alone, at fixed parameters */
static const Limits polynomial_limits = { 3, 0.05 }; /* a round of growth, with fixed weights */
static const Limits quick_limits = { 8, 0.05 };      /* with free weights, past CAREFUL_WORK */
static const Limits careful_limits = { 30, 0.01 };   /* with free weights, until then */
static const Limits lawson_limits = { 2, 0 };        /* after each change of the samples' weights */
static const Limits reseating_limits = { 3, 0 };     /* first, after a knot is removed */
static const Limits pruning_limits = { 40, 0.01 };   /* and then with everything free */

typedef struct {
  const BtFitProblem *problem;
  double work; /* done so far */
} Search;

static void
optimise (Search *search, BtFitState **state, BtFitFreedom freedom, Limits limits)
{
  const BtFitProblem *problem = search->problem;
  int steps = problem->draft ? MIN (limits.max_steps, DRAFT_STEPS) : limits.max_steps;
  int trials =
      bt_fit_optimise (problem, state, (BtFitEffort) { freedom, steps, limits.least_gain });

  search->work += (problem->count + CONTROL_POINT_WORK * (*state)->curve->count) * trials;
}

static void
place_points (Search *search, BtFitState **state)
{
  optimise (search, state, (BtFitFreedom) { .points = true }, linear_limits);
}

static void
improve (Search *search, BtFitState **state)
{
  BtFitFreedom freedom = search->problem->freedom;

  if (!freedom.weights)
    optimise (search, state, freedom, polynomial_limits);
  else
    optimise (search, state, freedom, search->work > CAREFUL_WORK ? quick_limits : careful_limits);
}

static void
polish (Search *search, BtFitState **state)
{
  double affordable = POLISHING_WORK / search->problem->count;
  int steps = (int) CLAMP (affordable, LEAST_POLISHING_STEPS, MAX_POLISHING_STEPS);

  optimise (search, state, search->problem->freedom, (Limits) { steps, POLISHING_GAIN });
}

static bool
meets (const BtFitProblem *problem, const BtFitState *state)
{
  return state->worst <= problem->tolerance;
}

static void
adopt (BtFitState **state, BtFitState **other)
{
  bt_fit_state_free (*state);
  *state = g_steal_pointer (other);
}

/* Lawson's step: the further a sample is, the more it counts next time. */
static void
reweight_samples (const BtFitProblem *problem, BtFitState *state)
{
  double sum = 0;

  for (int i = 0; i < problem->count; i++) {
    state->sample_weight[i] *= state->distance[i] / state->worst;
    sum += state->sample_weight[i];
  }
  for (int i = 0; i < problem->count; i++)
    state->sample_weight[i] =
        fmax (state->sample_weight[i] * problem->count / sum, LEAST_SAMPLE_WEIGHT);
}

/* Tries to meet the tolerance by trading mean error for the worst, and says whether it is met. This
 * is Lawson's iteratively reweighted least squares ("Contributions to the theory of linear least
 * maximum approximation", 1961). */
static bool
try_minimax (Search *search, BtFitState **state)
{
  const BtFitProblem *problem = search->problem;
  double rounds = fmin (MAX_LAWSON_ROUNDS, LAWSON_WORK / problem->count / LAWSON_ROUND_TRIALS);

  if (meets (problem, *state))
    return true;
  if (problem->draft || !problem->freedom.weights ||
      (*state)->worst > MAX_LAWSON_GAIN * problem->tolerance)
    return false;

  g_autoptr (BtFitState) trial = bt_fit_state_copy (problem, *state);

  /* The weighted RMS is a lower bound for the worst error. */
  for (int i = 0; i < rounds && sqrt (trial->cost / problem->count) < problem->tolerance; i++) {
    reweight_samples (problem, trial);
    optimise (search, &trial, problem->freedom, lawson_limits);
    if (meets (problem, trial)) {
      adopt (state, &trial);
      return true;
    }
  }
  return false;
}

static BtFitState *
seeded_state (Search *search, BtNurbs *curve)
{
  BtFitState *state = bt_fit_state_new (search->problem, curve);

  bt_fit_state_seed (search->problem, state);
  place_points (search, &state);
  return state;
}

/* The error falls with the power degree + 1 of the count; this asks for a part of what that needs.
 */
static int
knots_to_add (const Search *search, const BtFitState *state, double goal)
{
  const BtFitProblem *problem = search->problem;
  double growth = goal > 0 ? pow (state->worst / goal, 1.0 / (problem->degree + 1)) - 1 : 1;
  bool careful = problem->freedom.weights && search->work < CAREFUL_WORK;
  double share = careful
                     ? fmin (growth / CAREFUL_GROWTH_DIVISOR, MAX_CAREFUL_GROWTH)
                     : CLAMP (growth / QUICK_GROWTH_DIVISOR, LEAST_QUICK_GROWTH, MAX_QUICK_GROWTH);

  return MAX (1, (int) (share * state->curve->count));
}

static void
report_progress (const BtFitProblem *problem, const BtFitState *state, int most)
{
  double by_error = problem->tolerance > 0 ? log (problem->size / state->worst) /
                                                 log (problem->size / problem->tolerance)
                                           : 0;

  bt_progress_report (problem->progress,
                      GROWING_PROGRESS *
                          fmax (bt_square (by_error), (double) state->curve->count / most));
}

/* Sliding parameters can fold the curve, and no knot mends that: the worst error stays, far above
 * the rest, while more are added. */
static bool
is_stuck (const BtFitState *state, double worst_before)
{
  return state->worst > STALLED * worst_before &&
         (state->worst > ISOLATED * state->rms || state->violations->len > 0);
}

/* Adds knots until the tolerance is met or there are `most` control points. The parameters stay
 * put until the curve is within `rough_limit`; if it folds after that, it starts over with less. */
static BtFitState *
grow (Search *search, int most, double rough_limit)
{
  const BtFitProblem *problem = search->problem;
  BtFitState *state =
      seeded_state (search, bt_fit_place_knots (problem, bt_fit_least_count (problem)));
  double worsts[2] = { INFINITY, INFINITY }; /* of the last two rounds */
  bool rough = true;

  while (!bt_progress_is_cancelled (problem->progress)) {
    int room = most - state->curve->count;

    rough = rough && room > 0 && state->worst > rough_limit && !meets (problem, state);
    if (!rough)
      improve (search, &state);
    report_progress (problem, state, most);
    if (problem->tolerance > 0 && try_minimax (search, &state))
      break;

    if (!rough && rough_limit > problem->tolerance &&
        rough_limit > FINEST_ROUGH_FIT * problem->size && is_stuck (state, worsts[0])) {
      bt_fit_state_free (state);
      return grow (search, most, rough_limit / RESTART_FACTOR);
    }
    worsts[0] = worsts[1];
    worsts[1] = rough ? INFINITY : state->worst;

    int wanted = knots_to_add (search, state, problem->tolerance);

    if (bt_fit_split_spans (problem, state, MIN (wanted, room)) == 0)
      break;
    if (rough)
      place_points (search, &state);
  }
  return state;
}

/* A fit that meets the tolerance without that knot, or NULL. */
static BtFitState *
without_knot (Search *search, const BtFitState *state, int knot)
{
  const BtFitProblem *problem = search->problem;
  BtNurbs *coarse = bt_fit_remove_knot (problem, state->curve, knot);

  if (!coarse)
    return NULL;

  g_autoptr (BtFitState) trial = bt_fit_state_new (problem, coarse);

  memcpy (trial->u, state->u, problem->count * sizeof (double));
  optimise (search, &trial, (BtFitFreedom) { .points = true, .weights = true }, reseating_limits);
  optimise (search, &trial, problem->freedom, pruning_limits);
  return try_minimax (search, &trial) ? g_steal_pointer (&trial) : NULL;
}

/* Tries the curve without each knot in turn. */
static void
prune (Search *search, BtFitState **state)
{
  double start = search->work;
  int knot = search->problem->degree + 1;

  while (knot <= bt_nurbs_last_span ((*state)->curve) && search->work - start < PRUNING_WORK &&
         !bt_progress_is_cancelled (search->problem->progress)) {
    BtFitState *lighter = without_knot (search, *state, knot);

    if (lighter)
      adopt (state, &lighter);
    else
      knot++;
    bt_progress_report (search->problem->progress, GROWING_PROGRESS + PRUNING_PROGRESS *
                                                                          (search->work - start) /
                                                                          PRUNING_WORK);
  }
}

/* Takes a plain least-squares optimum instead, if that meets the tolerance too. */
static void
prefer_least_squares (Search *search, BtFitState **state)
{
  g_autoptr (BtFitState) trial = bt_fit_state_copy (search->problem, *state);

  for (int i = 0; i < search->problem->count; i++)
    trial->sample_weight[i] = 1;
  polish (search, &trial);
  if (meets (search->problem, trial))
    adopt (state, &trial);
}

BtFitState *
bt_fit_on_knots (const BtFitProblem *problem, BtNurbs *curve)
{
  g_assert (problem->gaps != NULL);

  Search search = { problem };
  BtFitState *state = seeded_state (&search, curve);

  polish (&search, &state);
  return state;
}

BtFitState *
bt_fit_to_tolerance (const BtFitProblem *problem)
{
  g_assert (problem->gaps != NULL);

  Search search = { problem };
  int most =
      MAX (problem->count + bt_fit_least_count (problem) - problem->degree - 1, problem->count);
  BtFitState *state = grow (&search, most, ROUGH_FIT * problem->size);

  if (!meets (problem, state)) {
    g_autoptr (BtFitState) through = bt_fit_on_knots (
        problem, bt_fit_place_knots (problem, MAX (most, bt_fit_least_count (problem))));

    if (through->worst < state->worst)
      adopt (&state, &through);
    return state;
  }
  if (problem->freedom.knots && problem->count * state->curve->count < PRUNING_WORK)
    prune (&search, &state);
  if (!problem->draft)
    prefer_least_squares (&search, &state);
  return state;
}

BtFitState *
bt_fit_to_count (const BtFitProblem *problem, int count)
{
  g_assert (problem->gaps != NULL);

  BtFitState *state = bt_fit_on_knots (problem, bt_fit_place_knots (problem, count));

  /* Knots that follow the error usually beat knots that follow the samples, but not always. */
  if (problem->freedom.parameters && !problem->draft && count > bt_fit_least_count (problem) &&
      count < problem->count) {
    Search search = { problem };
    g_autoptr (BtFitState) grown = grow (&search, count, ROUGH_FIT * problem->size);

    polish (&search, &grown);
    if (grown->curve->count == count && grown->cost < state->cost)
      adopt (&state, &grown);
  }
  return state;
}

BtFitState *
bt_fit_on_controls (const BtFitProblem *problem, BtNurbs *curve)
{
  g_assert (problem->gaps != NULL);
  g_assert (problem->freedom.weights && !problem->freedom.points);

  Search search = { problem };
  BtFitState *state = bt_fit_state_new (problem, curve);

  bt_fit_state_match (problem, state);

  /* The linear solve minimises an algebraic error, so it is only a start, and not always a good
   * one. */
  g_autoptr (BtFitState) linear = bt_fit_state_copy (problem, state);

  bt_fit_solve_weights (problem, linear);
  polish (&search, &linear);
  polish (&search, &state);
  if (linear->cost < state->cost)
    adopt (&state, &linear);
  return state;
}
