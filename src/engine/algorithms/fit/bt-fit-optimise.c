#include "algorithms/fit/bt-fit-optimise.h"

#include "algorithms/fit/bt-fit-fairing-rows.h"
#include "algorithms/fit/bt-fit-residual-rows.h"

/* The damping is a multiple of each unknown's scale. More of it gives shorter, safer steps. It
 * starts low, because most calls start near a minimum. The least keeps a singular system solvable,
 * and at the most a step is too short to be worth trying. */
#define FIRST_DAMPING 1e-4
#define LEAST_DAMPING 1e-13
#define MAX_DAMPING 1e4
/* Its factors after a good and a bad trial. Larger ones adapt in fewer trials, and overshoot. */
#define DAMPING_FALL 6.0
#define DAMPING_RISE 8.0
/* An unknown that moves no sample is damped as if it moved this share of one. With less it could
 * jump anywhere; more slows down the unknowns that few samples depend on. */
#define SCALE_FLOOR 0.01
/* It takes so many poor steps in a row to stop: one may only mean that the damping was too strong.
 */
#define MAX_POOR_STEPS 2

/* Limits on the natural logarithm of a weight: on its change in one step, and on its size. Wider
 * ones allow sharper turns, at the risk of a near kink at a control point. */
#define MAX_WEIGHT_STEP 0.7
#define MAX_LOG_WEIGHT 5.0
/* The share of the way to its neighbour that a knot may move in one step. From a half on, two knots
 * could meet; less takes more steps. */
#define MAX_KNOT_STEP 0.4

/* A knot moves the curve by about its length, and a weight by about a leg of the control polygon.
 */
static double
scale_floor (const BtFitSystem *s, int index)
{
  int slot = index % s->block;
  bool is_knot = s->freedom.knots && slot == s->block - 1;

  if (slot < s->problem->dimensions)
    return SCALE_FLOOR;
  return SCALE_FLOOR * bt_square (is_knot ? s->problem->length : s->problem->length / s->controls);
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

/* The measured state after a step with this damping; NULL if the equations cannot be solved. */
static BtFitState *
try_step (const BtFitSystem *s, const BtFitState *state, double damping)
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
  g_return_val_if_fail (state != NULL && *state != NULL, 0);

  g_auto (BtFitSystem) system = bt_fit_system_make (problem, effort.freedom, (*state)->curve);
  double damping = FIRST_DAMPING;
  int trials = 0;
  int poor_steps = 0;

  bt_fit_state_measure (problem, *state, effort.freedom.parameters);

  for (int step = 0; step < effort.max_steps && poor_steps < MAX_POOR_STEPS &&
                     damping < MAX_DAMPING && (*state)->worst > BT_FIT_EXACT * problem->size;
       step++)
    poor_steps =
        descend (&system, state, &damping, &trials) < effort.least_gain ? poor_steps + 1 : 0;
  return trials;
}
