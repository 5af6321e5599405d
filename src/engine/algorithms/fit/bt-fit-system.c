#include "algorithms/fit/bt-fit-system.h"

/* The control point that the curve touches at `u`, if there is one. */
static bool
find_touching (const BtNurbs *curve, double u, int *control)
{
  int span = bt_nurbs_locate (curve, &u);

  *control = u == curve->knots[span] ? span - curve->degree : span;
  return bt_nurbs_touches (curve, *control) && curve->knots[*control + 1] == u;
}

static void
fix_anchors (BtFitSystem *s, BtNurbs *curve)
{
  for (int i = 0; i < s->problem->count; i++) {
    const BtFitSample *sample = &s->problem->samples[i];
    int control = 0;

    if (!sample->anchor || !find_touching (curve, sample->u, &control))
      continue;
    if (s->freedom.points)
      curve->controls[bt_wrap (control, curve->count)].point = sample->point;
    for (int axis = 0; axis < s->problem->dimensions; axis++)
      s->fixed[bt_fit_point_index (s, control, axis)] = true;
    if (s->freedom.knots && bt_fit_is_inner_knot (curve, control + 1))
      s->fixed[bt_fit_knot_index (s, control + 1)] = true;
  }
}

/* Repeated knots are corners, and stay. So does one weight, since a common factor changes nothing.
 */
static void
fix_unknowns (BtFitSystem *s, BtNurbs *curve)
{
  const double *knots = curve->knots;

  for (int i = 0; i < s->size; i++) {
    bool is_coordinate = i % s->block < s->problem->dimensions;
    bool is_knot = s->freedom.knots && i % s->block == s->block - 1;

    s->fixed[i] = is_coordinate ? !s->freedom.points : is_knot;
  }
  for (int k = curve->degree + 1; k <= bt_nurbs_last_span (curve) && s->freedom.knots; k++)
    s->fixed[bt_fit_knot_index (s, k)] = knots[k] == knots[k - 1] || knots[k] == knots[k + 1];
  if (s->freedom.weights)
    s->fixed[bt_fit_weight_index (s, 0)] = true;
  fix_anchors (s, curve);
}

BtFitSystem
bt_fit_system_make (const BtFitProblem *problem, BtFitFreedom freedom, BtNurbs *curve)
{
  g_assert (curve->degree == problem->degree);

  int block = problem->dimensions + freedom.weights + freedom.knots;
  int size = block * curve->count;
  BtFitSystem s = {
    .problem = problem,
    .freedom = freedom,
    .controls = curve->count,
    .block = block,
    .size = size,
    .fixed = g_new0 (bool, size),
    .gradient = g_new0 (double, size),
    .scale = g_new0 (double, size),
  };

  fix_unknowns (&s, curve);
  return s;
}

void
bt_fit_system_clear (BtFitSystem *s)
{
  g_clear_pointer (&s->normal, bt_band_free);
  g_free (s->fixed);
  g_free (s->gradient);
  g_free (s->scale);
}

void
bt_fit_system_add_row (BtFitSystem *s, const int *indices, double *values, int count,
                       double residual)
{
  for (int i = 0; i < count; i++) {
    if (s->fixed[indices[i]])
      values[i] = 0;
    s->gradient[indices[i]] += values[i] * residual;
  }
  bt_band_add_square (s->normal, indices, values, count);
}
