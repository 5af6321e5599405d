#include "algorithms/fit/bt-fit-fairing-rows.h"

/* A bend of one radian in the control polygon, or a factor of e between neighbouring weights or
 * knot spans, costs as much as a sample that is this many RMS errors away. Larger penalties need
 * more control points for one tolerance; smaller ones let the curve follow noise. */
#define BEND_PENALTY 0.4
#define WEIGHT_PENALTY 0.6
#define KNOT_PENALTY 0.3
/* Errors of shape do not average out like noise, so the penalties rise beyond this many samples for
 * each control point. Otherwise dense samples would outweigh them. */
#define USUAL_DENSITY 8.0

/* Each fairing term returns its cost for `curve`, and adds its row to `target`. */
typedef struct {
  const BtFitSystem *system;
  const BtNurbs *base; /* where the step starts; it fixes the terms' coefficients */
  const BtNurbs *curve;
  double error;        /* the length that the penalties are in proportion to */
  BtFitSystem *target; /* or NULL, for the cost alone */
} Fairing;

static double
fairing_row (const Fairing *f, const int *indices, double *values, int count, double residual)
{
  if (f->target)
    bt_fit_system_add_row (f->target, indices, values, count, residual);
  return residual * residual;
}

static double
bend_cost (const Fairing *f, int i)
{
  const double *knots = f->base->knots;
  int p = f->base->degree;
  double penalty = BEND_PENALTY * f->error * p / f->system->problem->length;
  double before = penalty / (knots[i + p] - knots[i]);
  double after = penalty / (knots[i + p + 1] - knots[i + 1]);
  BtVec here = bt_nurbs_control (f->curve, i)->point;
  BtVec bend =
      bt_add_scaled (bt_scale (bt_sub (bt_nurbs_control (f->curve, i + 1)->point, here), after),
                     bt_sub (bt_nurbs_control (f->curve, i - 1)->point, here), before);
  double cost = 0;

  if (!isfinite (before + after) || (p > 1 && bt_nurbs_touches (f->base, i)))
    return 0;
  for (int axis = 0; axis < f->system->problem->dimensions; axis++) {
    int indices[] = { bt_fit_point_index (f->system, i - 1, axis),
                      bt_fit_point_index (f->system, i, axis),
                      bt_fit_point_index (f->system, i + 1, axis) };

    cost += fairing_row (f, indices, (double[]) { before, -before - after, after }, 3,
                         bt_coordinate_of (bend, axis));
  }
  return cost;
}

static double
weight_cost (const Fairing *f, int i)
{
  double penalty = WEIGHT_PENALTY * f->error;
  int indices[] = { bt_fit_weight_index (f->system, i - 1), bt_fit_weight_index (f->system, i) };

  return fairing_row (f, indices, (double[]) { -penalty, penalty }, 2,
                      penalty * log (bt_nurbs_control (f->curve, i)->weight /
                                     bt_nurbs_control (f->curve, i - 1)->weight));
}

static double
knot_cost (const Fairing *f, int k)
{
  const double *knots = f->curve->knots;
  double penalty = KNOT_PENALTY * f->error;
  double before = knots[k] - knots[k - 1];
  double after = knots[k + 1] - knots[k];
  double values[] = { penalty / before, -penalty / before - penalty / after, penalty / after };
  int indices[3];

  if (before == 0 || after == 0)
    return 0;
  for (int i = 0; i < 3; i++) {
    bool is_inner = bt_fit_is_inner_knot (f->curve, k + i - 1);

    indices[i] = bt_fit_knot_index (f->system, is_inner ? k + i - 1 : k);
    values[i] *= is_inner;
  }
  return fairing_row (f, indices, values, 3, penalty * log (after / before));
}

static double
fairing_cost (const Fairing *f)
{
  const BtNurbs *curve = f->curve;
  BtFitFreedom freedom = f->system->freedom;
  int last = curve->periodic ? curve->count : curve->count - 1;
  double cost = 0;

  for (int i = 1; i <= last; i++) {
    if (freedom.points && (curve->periodic || i < last))
      cost += bend_cost (f, i);
    if (freedom.weights)
      cost += weight_cost (f, i);
    if (freedom.knots && bt_fit_is_inner_knot (curve, i + curve->degree) &&
        i + curve->degree + 1 < bt_nurbs_knot_count (curve))
      cost += knot_cost (f, i + curve->degree);
  }
  return cost;
}

static double
typical_error (const BtFitSystem *s, const BtFitState *state)
{
  return state->rms * sqrt (fmax (1, s->problem->count / (USUAL_DENSITY * s->controls)));
}

double
bt_fit_add_fairing_rows (BtFitSystem *s, const BtFitState *state)
{
  g_return_val_if_fail (s->normal != NULL && state->curve->count == s->controls, 0);

  return fairing_cost (&(Fairing) { s, state->curve, state->curve, typical_error (s, state), s });
}

double
bt_fit_fairing_cost (const BtFitSystem *s, const BtFitState *from, const BtNurbs *trial)
{
  g_return_val_if_fail (trial->count == s->controls, INFINITY);

  return fairing_cost (&(Fairing) { s, from->curve, trial, typical_error (s, from), NULL });
}
