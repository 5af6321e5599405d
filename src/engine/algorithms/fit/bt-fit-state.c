#include "algorithms/fit/bt-fit-state.h"

/* Newton steps for one foot point. Few are enough, since the next measurement starts from the
 * result; more only slow down a sample that does not converge. */
#define MAX_PROJECTION_STEPS 6
/* A step shorter than this share of the distance ends the projection. It would change the distance
 * by only half that share squared. */
#define CONVERGED_STEP 0.01
/* The longest step, in mean knot spans. A longer one may jump to another branch of the curve. */
#define LONGEST_STEP 0.5

/* Matching projects a sample from so many starts, over so many times its expected advance. A wider
 * window copes with a more uneven curve, and risks a later branch. */
#define MATCHING_STARTS 8
#define MATCHING_WINDOW 3

BtFitState *
bt_fit_state_new (const BtFitProblem *problem, BtNurbs *curve)
{
  g_return_val_if_fail (curve != NULL && curve->periodic == problem->cyclic, NULL);

  BtFitState *state = g_new (BtFitState, 1);
  int n = problem->count;

  *state = (BtFitState) {
    .curve = curve,
    .u = g_new (double, n),
    .sample_weight = g_new (double, n),
    .distance = g_new0 (double, n),
    .violations = g_array_new (FALSE, FALSE, sizeof (BtFitViolation)),
  };
  for (int i = 0; i < n; i++) {
    state->u[i] = problem->samples[i].u;
    state->sample_weight[i] = 1;
  }
  return state;
}

BtFitState *
bt_fit_state_copy (const BtFitProblem *problem, const BtFitState *state)
{
  BtFitState *copy = g_memdup2 (state, sizeof *state);
  gsize size = problem->count * sizeof (double);

  copy->curve = bt_nurbs_copy (state->curve);
  copy->u = g_memdup2 (state->u, size);
  copy->distance = g_memdup2 (state->distance, size);
  copy->sample_weight = g_memdup2 (state->sample_weight, size);
  copy->violations = g_array_copy (state->violations);
  return copy;
}

void
bt_fit_state_free (BtFitState *state)
{
  bt_nurbs_free (state->curve);
  g_free (state->u);
  g_free (state->distance);
  g_free (state->sample_weight);
  g_array_unref (state->violations);
  g_free (state);
}

void
bt_fit_state_seed (const BtFitProblem *problem, BtFitState *state)
{
  BtNurbs *curve = state->curve;

  for (int i = 0; i < curve->count; i++)
    curve->controls[i].point =
        bt_fit_polygon_point (problem, state->u, bt_nurbs_greville (curve, i));
}

/* Moves `u` to the foot point of `point`, between `low` and `high`, and returns the distance. This
 * is Newton's method (Piegl and Tiller, The NURBS Book, section 6.1), with short steps that are
 * halved if they do not help. */
static double
project (const BtFitProblem *problem, const BtNurbs *curve, BtVec point, double low, double high,
         double *u)
{
  double best = INFINITY;
  double at = *u;

  for (int i = 0; i < MAX_PROJECTION_STEPS; i++) {
    BtJet jet = bt_nurbs_jet (curve, at);
    BtVec residual = bt_sub (point, jet.point);
    double distance = bt_norm (residual);

    if (!(distance < best)) {
      at = (at + *u) / 2;
      continue;
    }
    best = distance;
    *u = at;

    double squared_speed = bt_dot (jet.velocity, jet.velocity);
    double step = bt_dot (residual, jet.velocity) /
                  fmax (squared_speed - bt_dot (residual, jet.acceleration), squared_speed / 2);
    double longest = LONGEST_STEP / curve->count;

    if (!(fabs (step) * sqrt (squared_speed) >
          CONVERGED_STEP * distance + BT_FIT_EXACT * problem->size))
      break;
    at += CLAMP (step, -longest, longest);
    at = CLAMP (at, low, high);
  }
  return best;
}

/* The parameter of the first sample after `i` that cannot slide. */
static double
next_fixed_parameter (const BtFitProblem *problem, const double *u, int i)
{
  for (int j = i + 1; j < problem->count; j++)
    if (!problem->samples[j].slides)
      return u[j];
  if (!problem->cyclic)
    return 1;
  return problem->samples[0].slides ? INFINITY : u[0] + 1;
}

static void
measure_distances (const BtFitProblem *problem, BtFitState *state, bool slide)
{
  double low = problem->cyclic ? -INFINITY : 0;
  double high = next_fixed_parameter (problem, state->u, -1);

  for (int i = 0; i < problem->count; i++) {
    const BtFitSample *sample = &problem->samples[i];

    if (slide && sample->slides)
      state->distance[i] = project (problem, state->curve, sample->point, low, high, &state->u[i]);
    else
      state->distance[i] =
          bt_distance (sample->point, bt_nurbs_jet (state->curve, state->u[i]).point);

    if (slide && !sample->slides) {
      low = state->u[i];
      high = next_fixed_parameter (problem, state->u, i);
    }
  }
}

void
bt_fit_state_match (const BtFitProblem *problem, BtFitState *state)
{
  for (int i = 0; i < problem->count; i++) {
    const BtFitSample *sample = &problem->samples[i];
    double from = i > 0 ? state->u[i - 1] : -0.5;
    double stride = i > 0 ? MATCHING_WINDOW * (sample->u - problem->samples[i - 1].u) : 1;
    double best = INFINITY;

    for (int j = 0; j < MATCHING_STARTS && sample->slides; j++) {
      double high = problem->cyclic ? from + 1 : 1;
      double u = MIN (from + stride * (j + 0.5) / MATCHING_STARTS, high);
      double distance = project (problem, state->curve, sample->point, from, high, &u);

      if (distance < best) {
        best = distance;
        state->u[i] = u;
      }
    }
  }
}

void
bt_fit_state_measure (const BtFitProblem *problem, BtFitState *state, bool slide)
{
  double sum = 0;

  measure_distances (problem, state, slide);
  bt_fit_find_violations (problem, state->curve, state->u, state->distance, state->violations);

  state->cost = 0;
  state->worst = 0;
  for (int i = 0; i < problem->count; i++) {
    sum += bt_square (state->distance[i]);
    state->cost += state->sample_weight[i] * bt_square (state->distance[i]);
    state->worst = MAX (state->worst, state->distance[i]);
  }
  for (guint i = 0; i < state->violations->len; i++) {
    double excess = g_array_index (state->violations, BtFitViolation, i).excess;

    state->cost += bt_square (excess);
    state->worst = MAX (state->worst, excess);
  }
  state->rms = sqrt (sum / problem->count);
}
