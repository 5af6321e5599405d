/* The search for few control points: start with the fewest, split the worst spans until the
 * tolerance is met, then see which knots can go again. */

#include "algorithms/fit/bt-fit.h"

/* Until the curve is this near, as a share of the size, a sample's foot may be on the wrong part.
 */
#define ROUGH_FIT 0.025
#define FINEST_ROUGH_FIT 1e-4
#define RESTART_FACTOR 5.0
/* A fit is stuck if two rounds leave this share of its worst error, and that is so far above the
 * RMS. */
#define STALLED 0.85
#define ISOLATED 6.0
/* Trading mean error for the worst cannot win more than this factor. */
#define MAX_LAWSON_GAIN 2.5
#define LEAST_SAMPLE_WEIGHT 0.02
#define MAX_LAWSON_ROUNDS 30
/* Work is counted in trials times samples, so that results do not depend on the clock. */
#define CONTROL_POINT_WORK 8.0
#define CAREFUL_WORK 5e5
#define LAWSON_WORK 1e5
#define PRUNING_WORK 6e5
#define POLISHING_WORK 1e5
#define MAX_POLISHING_STEPS 300
#define DRAFT_STEPS 2

typedef struct {
  const BtFitProblem *problem;
  double work;
} Search;

static void
optimise (Search *search, BtFitState **state, BtFitFreedom freedom, int max_steps,
          double least_gain)
{
  const BtFitProblem *problem = search->problem;
  BtFitEffort effort = { freedom, problem->draft ? MIN (max_steps, DRAFT_STEPS) : max_steps,
                         least_gain };

  int trials = bt_fit_optimise (problem, state, effort);

  search->work += (problem->count + CONTROL_POINT_WORK * (*state)->curve->count) * trials;
}

static void
place_points (Search *search, BtFitState **state)
{
  optimise (search, state, (BtFitFreedom){ .points = true }, 1, 0);
}

static void
improve (Search *search, BtFitState **state)
{
  BtFitFreedom freedom = search->problem->freedom;

  if (search->work > CAREFUL_WORK || !freedom.weights)
    optimise (search, state, freedom, freedom.weights ? 8 : 3, 0.05);
  else
    optimise (search, state, freedom, 30, 0.01);
}

static void
polish (Search *search, BtFitState **state)
{
  double affordable = POLISHING_WORK / search->problem->count;

  optimise (search, state, search->problem->freedom,
            (int) CLAMP (affordable, 6, MAX_POLISHING_STEPS), 1e-4);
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

/* Tries to meet the tolerance by levelling the errors, and says whether it is met. */
static bool
try_minimax (Search *search, BtFitState **state)
{
  const BtFitProblem *problem = search->problem;
  double rounds = fmin (MAX_LAWSON_ROUNDS, LAWSON_WORK / problem->count / 8);

  if (meets (problem, *state))
    return true;
  if (problem->draft || !problem->freedom.weights ||
      (*state)->worst > MAX_LAWSON_GAIN * problem->tolerance)
    return false;

  g_autoptr (BtFitState) trial = bt_fit_state_copy (problem, *state);

  /* The emphasised mean is a lower bound for the worst error. */
  for (int i = 0; i < rounds && sqrt (trial->cost / problem->count) < problem->tolerance; i++) {
    reweight_samples (problem, trial);
    optimise (search, &trial, problem->freedom, 2, 0);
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

/* The error falls with the power degree + 1 of the count; ask for about half of what that needs. */
static int
knots_to_add (const Search *search, const BtFitState *state, double goal)
{
  const BtFitProblem *problem = search->problem;
  double growth = goal > 0 ? pow (state->worst / goal, 1.0 / (problem->degree + 1)) - 1 : 1;
  bool careful = problem->freedom.weights && search->work < CAREFUL_WORK;
  double share = careful ? fmin (growth / 6, 0.15) : CLAMP (growth / 2, 0.08, 0.5);

  return MAX (1, (int) (share * state->curve->count));
}

static void
report_progress (const BtFitProblem *problem, const BtFitState *state, int most)
{
  double by_error = problem->tolerance > 0 ? log (problem->size / state->worst) /
                                                 log (problem->size / problem->tolerance)
                                           : 0;

  bt_progress_report (problem->progress,
                      0.8 * fmax (bt_square (by_error), (double) state->curve->count / most));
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

static BtFitState *
without_knot (Search *search, const BtFitState *state, int knot)
{
  const BtFitProblem *problem = search->problem;
  BtNurbs *coarse = bt_fit_remove_knot (problem, state->curve, knot);

  if (!coarse)
    return NULL;

  g_autoptr (BtFitState) trial = bt_fit_state_new (problem, coarse);

  memcpy (trial->u, state->u, problem->count * sizeof (double));
  optimise (search, &trial, (BtFitFreedom){ .points = true, .weights = true }, 3, 0);
  optimise (search, &trial, problem->freedom, 40, 0.01);
  return try_minimax (search, &trial) ? g_steal_pointer (&trial) : NULL;
}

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
    bt_progress_report (search->problem->progress,
                        0.8 + 0.2 * (search->work - start) / PRUNING_WORK);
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
  Search search = { problem };
  BtFitState *state = seeded_state (&search, curve);

  polish (&search, &state);
  return state;
}

BtFitState *
bt_fit_to_tolerance (const BtFitProblem *problem)
{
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
