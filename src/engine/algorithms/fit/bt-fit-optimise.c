/* Levenberg–Marquardt on the samples' distances from the curve. A step takes linear time,
 * because the normal equations are banded; GSL's own nonlinear drivers would need them dense. */

#include "algorithms/fit/bt-fit-system.h"

#define FIRST_DAMPING 1e-4
#define LEAST_DAMPING 1e-13
#define MAX_DAMPING 1e4
#define DAMPING_FALL 6.0
#define DAMPING_RISE 8.0
/* Damps unknowns that no sample feels, as if this share of a sample did. */
#define SCALE_FLOOR 0.01

#define MAX_WEIGHT_STEP 0.7
#define MAX_LOG_WEIGHT 5.0
/* The share of the way to its neighbour that a knot may move in one step. */
#define MAX_KNOT_STEP 0.4

static double
scale_floor (const BtFitSystem *s, int index)
{
  int slot = index % s->block;

  if (slot < s->problem->dimensions)
    return SCALE_FLOOR;
  return SCALE_FLOOR * bt_square (s->freedom.knots && slot == s->block - 1
                                      ? s->problem->length
                                      : s->problem->length / s->controls);
}

/* Returns the cost of the state, fairing included. */
static double
assemble (BtFitSystem *s, const BtFitState *state)
{
  int degree = s->problem->degree;
  int blocks = MAX (s->freedom.knots ? 2 * degree : degree + 1, 3);

  g_clear_pointer (&s->normal, bt_band_free);
  s->normal =
      bt_band_new (BT_BAND_POSITIVE_DEFINITE, s->size, blocks * s->block, s->problem->cyclic);
  for (int i = 0; i < s->size; i++) {
    s->gradient[i] = 0;
    s->scale[i] = scale_floor (s, i);
  }

  bt_fit_add_residual_rows (s, state);
  return state->cost + bt_fit_add_fairing_rows (s, state);
}

static void
move_curve (const BtFitSystem *s, const BtNurbs *from, const double *step, BtNurbs *curve)
{
  for (int i = 0; i < curve->count; i++) {
    BtControlPoint *control = &curve->controls[i];

    for (int axis = 0; axis < s->problem->dimensions; axis++)
      *bt_coordinate (&control->point, axis) += step[bt_fit_point_index (s, i, axis)];
    if (s->freedom.weights) {
      double log_weight = log (control->weight) + CLAMP (step[bt_fit_weight_index (s, i)],
                                                         -MAX_WEIGHT_STEP, MAX_WEIGHT_STEP);

      control->weight = exp (CLAMP (log_weight, -MAX_LOG_WEIGHT, MAX_LOG_WEIGHT));
    }
  }
  if (!s->freedom.knots)
    return;

  for (int k = curve->degree + 1; k <= bt_nurbs_last_span (curve); k++) {
    const double *knots = &from->knots[k];

    curve->knots[k] +=
        CLAMP (step[bt_fit_knot_index (s, k)], MAX_KNOT_STEP * (knots[-1] - knots[0]),
               MAX_KNOT_STEP * (knots[1] - knots[0]));
  }
  if (curve->periodic)
    bt_nurbs_extend_knots (curve);
}

static BtFitState *
try_step (BtFitSystem *s, const BtFitState *state, double damping)
{
  g_autoptr (BtBandMatrix) damped = bt_band_copy (s->normal);
  g_autofree double *step = g_new (double, s->size);

  for (int i = 0; i < s->size; i++) {
    bt_band_add (damped, i, i, damping * s->scale[i]);
    step[i] = -s->gradient[i];
  }
  if (!bt_band_factorise (damped) || !bt_band_solve (damped, step))
    return NULL;

  BtFitState *trial = bt_fit_state_copy (s->problem, state);

  move_curve (s, state->curve, step, trial->curve);
  bt_fit_state_measure (s->problem, trial, s->freedom.parameters);
  return trial;
}

/* Raises the damping until a step lowers the cost. Returns the share saved, or 0 if none does. */
static double
descend (BtFitSystem *s, BtFitState **state, double *damping, int *trials)
{
  double cost = assemble (s, *state);

  while (*damping < MAX_DAMPING && !bt_progress_is_cancelled (s->problem->progress)) {
    g_autoptr (BtFitState) trial = try_step (s, *state, *damping);
    double trial_cost =
        trial ? trial->cost + bt_fit_fairing_cost (s, *state, trial->curve) : INFINITY;

    ++*trials;
    if (trial_cost < cost) {
      bt_fit_state_free (*state);
      *state = g_steal_pointer (&trial);
      *damping = fmax (*damping / DAMPING_FALL, LEAST_DAMPING);
      return 1 - trial_cost / cost;
    }
    *damping *= DAMPING_RISE;
  }
  return 0;
}

int
bt_fit_optimise (const BtFitProblem *problem, BtFitState **state, BtFitEffort effort)
{
  g_auto (BtFitSystem) system = bt_fit_system_make (problem, effort.freedom, (*state)->curve);
  double damping = FIRST_DAMPING;
  int trials = 0;
  int idle = 0;

  bt_fit_state_measure (problem, *state, effort.freedom.parameters);

  /* One poor step may only mean that the damping was still too strong. */
  for (int step = 0; step < effort.max_steps && idle < 2 && damping < MAX_DAMPING &&
                     (*state)->worst > BT_FIT_EXACT * problem->size;
       step++)
    idle = descend (&system, state, &damping, &trials) < effort.least_gain ? idle + 1 : 0;
  return trials;
}
