#include "algorithms/fit/bt-fit-residual-rows.h"

/* A point depends on three coordinates and a weight of degree + 1 controls, and 2 × degree knots.
 */
#define MAX_COLUMNS (4 * (BT_MAX_DEGREE + 1) + 2 * BT_MAX_DEGREE)
/* The step of a finite difference, as a share of the knot span. A larger one has more truncation
 * error, and a smaller one more rounding. */
#define KNOT_DIFFERENCE 1e-6

/* One point of the curve, and its derivatives by the free unknowns that it depends on. */
typedef struct {
  BtVec point;
  int count;
  int indices[MAX_COLUMNS];
  BtVec columns[MAX_COLUMNS];
} Jacobian;

/* Turns the polynomial `basis` at a point of a knot span into the rational one. Returns the point,
 * as an offset from the last control point, so that differences keep their digits. */
static BtVec
blend (const BtNurbs *curve, int span, double *basis)
{
  BtVec origin = bt_nurbs_control (curve, span)->point;
  BtVec offset = { 0 };
  double sum = 0;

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

/* By forward differences, on a copy of the knots round the knot span. */
static void
add_knot_columns (const BtFitSystem *s, const BtNurbs *curve, int span, double u, BtVec offset,
                  Jacobian *jacobian)
{
  int degree = curve->degree;
  int first = span - degree;
  double difference = KNOT_DIFFERENCE * (curve->knots[span + 1] - curve->knots[span]);
  double knots[2 * BT_MAX_DEGREE + 2];
  double basis[BT_MAX_DEGREE + 1];
  const BtNurbs one_span = { .degree = degree, .count = degree + 1, .knots = knots };

  memcpy (knots, &curve->knots[first], (2 * degree + 2) * sizeof (double));
  for (int k = first + 1; k <= span + degree; k++) {
    if (!bt_fit_is_inner_knot (curve, k) || s->fixed[bt_fit_knot_index (s, k)])
      continue;
    knots[k - first] += difference;
    bt_nurbs_basis (&one_span, degree, u, basis);
    knots[k - first] = curve->knots[k];
    add_column (s, jacobian, bt_fit_knot_index (s, k),
                bt_scale (bt_sub (blend (curve, span, basis), offset), 1 / difference));
  }
}

static void
differentiate (const BtFitSystem *s, const BtNurbs *curve, double u, Jacobian *jacobian)
{
  int span = bt_nurbs_locate (curve, &u);
  double basis[BT_MAX_DEGREE + 1];

  bt_nurbs_basis (curve, span, u, basis);

  BtVec offset = blend (curve, span, basis);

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

/* Sets the directions in which a residual counts, and returns how many: those across `tangent`, or
 * all if that is zero. */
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
  /* A sample that is held back from its foot point counts in full. */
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
  g_return_if_fail (s->normal != NULL && state->curve->count == s->controls);

  for (int i = 0; i < s->problem->count; i++)
    add_sample (s, state, i);
  for (guint i = 0; i < state->violations->len; i++) {
    const BtFitViolation *violation = &g_array_index (state->violations, BtFitViolation, i);
    Jacobian jacobian;

    differentiate (s, state->curve, violation->u, &jacobian);
    add_direction (s, &jacobian, violation->outward, violation->excess);
  }
}
