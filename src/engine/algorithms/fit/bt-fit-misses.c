/* The rows of a fit's equations that draw the curve to its samples, and back into its corridor. */

#include "algorithms/fit/bt-fit-system.h"

#define MAX_COLUMNS (4 * (BT_MAX_DEGREE + 1) + 2 * BT_MAX_DEGREE)
#define KNOT_NUDGE 1e-6

/* How one point of the curve depends on the unknowns. */
typedef struct {
  BtVec point;
  int count;
  int indices[MAX_COLUMNS];
  BtVec effects[MAX_COLUMNS];
} Sensitivity;

/* The point at `u` as an offset from the span's last control point, and the rational basis. */
static BtVec
blend (const BtNurbs *curve, int span, double u, double *shares)
{
  BtVec origin = bt_nurbs_control (curve, span)->point;
  BtVec offset = { 0 };
  double sum = 0;

  bt_nurbs_basis (curve, span, u, shares);
  for (int i = 0; i <= curve->degree; i++) {
    shares[i] *= bt_nurbs_control (curve, span - curve->degree + i)->weight;
    sum += shares[i];
  }
  for (int i = 0; i <= curve->degree; i++) {
    shares[i] /= sum;
    offset = bt_add_scaled (
        offset, bt_sub (bt_nurbs_control (curve, span - curve->degree + i)->point, origin),
        shares[i]);
  }
  return offset;
}

static void
note_effect (const BtFitSystem *s, Sensitivity *sensitivity, int index, BtVec effect)
{
  if (s->fixed[index])
    return;
  sensitivity->indices[sensitivity->count] = index;
  sensitivity->effects[sensitivity->count++] = effect;
}

/* By finite differences, on a curve whose knots are put back afterwards. */
static void
note_knot_effects (const BtFitSystem *s, BtNurbs *curve, int span, double u, BtVec offset,
                   Sensitivity *sensitivity)
{
  double nudge = KNOT_NUDGE * (curve->knots[span + 1] - curve->knots[span]);
  double shares[BT_MAX_DEGREE + 1];

  for (int k = span - curve->degree + 1; k <= span + curve->degree; k++) {
    double knot = curve->knots[k];

    if (!bt_fit_is_inner_knot (curve, k) || s->fixed[bt_fit_knot_index (s, k)])
      continue;
    curve->knots[k] += nudge;
    note_effect (s, sensitivity, bt_fit_knot_index (s, k),
                 bt_scale (bt_sub (blend (curve, span, u, shares), offset), 1 / nudge));
    curve->knots[k] = knot;
  }
}

static void
sense (const BtFitSystem *s, BtNurbs *curve, double u, Sensitivity *sensitivity)
{
  int span = bt_nurbs_locate (curve, &u);
  double shares[BT_MAX_DEGREE + 1];
  BtVec offset = blend (curve, span, u, shares);

  sensitivity->point = bt_add (bt_nurbs_control (curve, span)->point, offset);
  sensitivity->count = 0;
  for (int i = 0; i <= curve->degree; i++) {
    int control = span - curve->degree + i;

    for (int axis = 0; axis < s->problem->dimensions; axis++) {
      BtVec effect = { 0 };

      *bt_coordinate (&effect, axis) = shares[i];
      note_effect (s, sensitivity, bt_fit_point_index (s, control, axis), effect);
    }
    if (s->freedom.weights)
      note_effect (s, sensitivity, bt_fit_weight_index (s, control),
                   bt_scale (bt_sub (bt_nurbs_control (curve, control)->point, sensitivity->point),
                             shares[i]));
  }
  if (s->freedom.knots)
    note_knot_effects (s, curve, span, u, offset, sensitivity);
}

static void
add_direction (BtFitSystem *s, const Sensitivity *sensitivity, BtVec direction, double residual)
{
  double values[MAX_COLUMNS];

  for (int i = 0; i < sensitivity->count; i++)
    values[i] = bt_dot (sensitivity->effects[i], direction);
  bt_fit_system_add_row (s, sensitivity->indices, values, sensitivity->count, residual);
}

/* The directions in which a miss counts. One along the curve does not, if the sample can slide. */
static int
miss_directions (const BtFitSystem *s, BtVec tangent, BtVec *directions)
{
  const BtVec up = { 0, 0, 1 };

  if (bt_norm (tangent) == 0) {
    directions[0] = bt_vec (1, 0);
    directions[1] = bt_vec (0, 1);
    directions[2] = up;
    return s->problem->dimensions;
  }
  directions[0] =
      bt_normalise (bt_cross_3d (fabs (tangent.z) < G_SQRT2 / 2 ? up : bt_vec (1, 0), tangent));
  directions[1] = bt_cross_3d (tangent, directions[0]);
  return s->problem->dimensions - 1;
}

static void
add_sample (BtFitSystem *s, const BtFitState *state, int i)
{
  const BtSample *sample = &s->problem->samples[i];
  BtVec tangent = { 0 };
  BtVec directions[3];
  Sensitivity sensitivity;

  sense (s, state->curve, state->u[i], &sensitivity);

  BtVec miss = bt_sub (sensitivity.point, sample->point);

  if (s->freedom.parameters && sample->slides)
    tangent = bt_normalise (bt_nurbs_jet (state->curve, state->u[i]).velocity);
  /* A sample that is held back from its foot counts in full. */
  if (fabs (bt_dot (miss, tangent)) > bt_norm (miss) / 2 + BT_FIT_EXACT * s->problem->size)
    tangent = bt_vec (0, 0);

  for (int d = miss_directions (s, tangent, directions) - 1; d >= 0; d--) {
    BtVec direction = bt_scale (directions[d], sqrt (state->emphasis[i]));

    add_direction (s, &sensitivity, direction, bt_dot (miss, direction));
  }
  for (int c = 0; c < sensitivity.count; c++)
    s->scale[sensitivity.indices[c]] += bt_dot (sensitivity.effects[c], sensitivity.effects[c]);
}

void
bt_fit_add_misses (BtFitSystem *s, const BtFitState *state)
{
  for (int i = 0; i < s->problem->count; i++)
    add_sample (s, state, i);
  for (guint i = 0; i < state->strays->len; i++) {
    const BtStray *stray = &g_array_index (state->strays, BtStray, i);
    Sensitivity sensitivity;

    sense (s, state->curve, stray->u, &sensitivity);
    add_direction (s, &sensitivity, stray->outward, stray->excess);
  }
}
