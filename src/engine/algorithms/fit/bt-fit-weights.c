#include "algorithms/fit/bt-fit-weights.h"

#include "numeric/bt-band.h"

static void
add_sample (BtBandMatrix *normal, const BtFitProblem *problem, const BtFitState *state, int sample)
{
  const BtNurbs *curve = state->curve;
  double u = state->u[sample];
  int first = bt_nurbs_locate (curve, &u) - curve->degree;
  double basis[BT_MAX_DEGREE + 1];

  bt_nurbs_basis (curve, first + curve->degree, u, basis);
  for (int axis = 0; axis < problem->dimensions; axis++) {
    int indices[BT_MAX_DEGREE + 1];
    double values[BT_MAX_DEGREE + 1];

    for (int i = 0; i <= curve->degree; i++) {
      BtVec arm =
          bt_sub (bt_nurbs_control (curve, first + i)->point, problem->samples[sample].point);

      indices[i] = bt_wrap (first + i, curve->count);
      values[i] = basis[i] * (bt_coordinate_of (arm, axis) / problem->size);
    }
    bt_band_add_square (normal, indices, values, curve->degree + 1);
  }
}

void
bt_fit_solve_weights (const BtFitProblem *problem, BtFitState *state)
{
  BtNurbs *curve = state->curve;
  g_autoptr (BtBandMatrix) normal =
      bt_band_new (BT_BAND_POSITIVE_DEFINITE, curve->count, curve->degree, curve->periodic);
  g_autofree double *weights = g_new0 (double, curve->count);

  for (int i = 0; i < problem->count; i++)
    add_sample (normal, problem, state, i);

  /* Asking for w₀ = 1 as one more equation gives the same weights, up to a common factor. */
  bt_band_add (normal, 0, 0, 1);
  weights[0] = 1;
  if (!bt_band_factorise (normal) || !bt_band_solve (normal, weights))
    return;
  for (int i = 0; i < curve->count; i++)
    if (!(weights[i] > 0))
      return;
  for (int i = 0; i < curve->count; i++)
    curve->controls[i].weight = weights[i] / weights[0];
}
