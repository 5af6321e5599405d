/* The rows of a fit's equations that draw the curve to its samples, and back into its corridor. */

#include "algorithms/fit/bt-fit-system.h"

#define MAX_COLUMNS (4 * (BT_MAX_DEGREE + 1) + 2 * BT_MAX_DEGREE)
#define KNOT_DIFFERENCE 1e-6

/* How one point of the curve depends on the unknowns. */
typedef struct {
  BtVec point;
  int count;
  int indices[MAX_COLUMNS];
  BtVec columns[MAX_COLUMNS];
} Jacobian;

/* The point at `u` as an offset from the span's last control point, and the rational basis. */
static BtVec
blend (const BtNurbs *curve, int span, double u, double *basis)
{
  BtVec origin = bt_nurbs_control (curve, span)->point;
  BtVec offset = { 0 };
  double sum = 0;

  bt_nurbs_basis (curve, span, u, basis);
  for (int i = 0; i <= curve->degree; i++) {
    basis[i] *= bt_nurbs_control (curve, span - curve->degree + i)->weight;
    sum += basis[i];
  }
  for (int i = 0; i <= curve->degree; i++) {
    basis[i] /= sum;
    offset = bt_add_scaled (
        offset, bt_sub (bt_nurbs_control (curve, span - curve->degree + i)->point, origin),
        basis[i]);
  }
  return offset;
}

static void
add_column (const BtFitSystem *s, Jacobian *jacobian, int index, BtVec column)
{
  if (s->fixed[index])
    return;
  jacobian->indices[jacobian->count] = index;
  jacobian->columns[jacobian->count++] = column;
}

/* By finite differences, on a curve whose knots are put back afterwards. */
static void
add_knot_columns (const BtFitSystem *s, BtNurbs *curve, int span, double u, BtVec offset,
                  Jacobian *jacobian)
{
  double difference = KNOT_DIFFERENCE * (curve->knots[span + 1] - curve->knots[span]);
  double basis[BT_MAX_DEGREE + 1];

  for (int k = span - curve->degree + 1; k <= span + curve->degree; k++) {
    double knot = curve->knots[k];

    if (!bt_fit_is_inner_knot (curve, k) || s->fixed[bt_fit_knot_index (s, k)])
      continue;
    curve->knots[k] += difference;
    add_column (s, jacobian, bt_fit_knot_index (s, k),
                bt_scale (bt_sub (blend (curve, span, u, basis), offset), 1 / difference));
    curve->knots[k] = knot;
  }
}

static void
differentiate (const BtFitSystem *s, BtNurbs *curve, double u, Jacobian *jacobian)
{
  int span = bt_nurbs_locate (curve, &u);
  double basis[BT_MAX_DEGREE + 1];
  BtVec offset = blend (curve, span, u, basis);

  jacobian->point = bt_add (bt_nurbs_control (curve, span)->point, offset);
  jacobian->count = 0;
  for (int i = 0; i <= curve->degree; i++) {
    int control = span - curve->degree + i;

    for (int axis = 0; axis < s->problem->dimensions; axis++) {
      BtVec column = { 0 };

      *bt_coordinate (&column, axis) = basis[i];
      add_column (s, jacobian, bt_fit_point_index (s, control, axis), column);
    }
    if (s->freedom.weights)
      add_column (
          s, jacobian, bt_fit_weight_index (s, control),
          bt_scale (bt_sub (bt_nurbs_control (curve, control)->point, jacobian->point), basis[i]));
  }
  if (s->freedom.knots)
    add_knot_columns (s, curve, span, u, offset, jacobian);
}

static void
add_direction (BtFitSystem *s, const Jacobian *jacobian, BtVec direction, double residual)
{
  double values[MAX_COLUMNS];

  for (int i = 0; i < jacobian->count; i++)
    values[i] = bt_dot (jacobian->columns[i], direction);
  bt_fit_system_add_row (s, jacobian->indices, values, jacobian->count, residual);
}

/* The directions in which a miss counts. One along the curve does not, if the sample can slide. */
static int
residual_directions (const BtFitSystem *s, BtVec tangent, BtVec *directions)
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
  const BtFitSample *sample = &s->problem->samples[i];
  BtVec tangent = { 0 };
  BtVec directions[3];
  Jacobian jacobian;

  differentiate (s, state->curve, state->u[i], &jacobian);

  BtVec residual = bt_sub (jacobian.point, sample->point);

  if (s->freedom.parameters && sample->slides)
    tangent = bt_normalise (bt_nurbs_jet (state->curve, state->u[i]).velocity);
  /* A sample that is held back from its foot counts in full. */
  if (fabs (bt_dot (residual, tangent)) > bt_norm (residual) / 2 + BT_FIT_EXACT * s->problem->size)
    tangent = bt_vec (0, 0);

  for (int d = residual_directions (s, tangent, directions) - 1; d >= 0; d--) {
    BtVec direction = bt_scale (directions[d], sqrt (state->sample_weight[i]));

    add_direction (s, &jacobian, direction, bt_dot (residual, direction));
  }
  for (int c = 0; c < jacobian.count; c++)
    s->scale[jacobian.indices[c]] += bt_dot (jacobian.columns[c], jacobian.columns[c]);
}

void
bt_fit_add_residual_rows (BtFitSystem *s, const BtFitState *state)
{
  for (int i = 0; i < s->problem->count; i++)
    add_sample (s, state, i);
  for (guint i = 0; i < state->violations->len; i++) {
    const BtFitViolation *violation = &g_array_index (state->violations, BtFitViolation, i);
    Jacobian jacobian;

    differentiate (s, state->curve, violation->u, &jacobian);
    add_direction (s, &jacobian, violation->outward, violation->excess);
  }
}
