#include "geometry/bt-nurbs.h"

/* How nearly a periodic vector's outer knots must repeat its inner ones, as a share of the
 * period. Smaller refuses knots that were rounded in a file; larger changes curves that are not
 * periodic. */
#define PERIODIC_KNOT_TOLERANCE 1e-9

BtNurbs *
bt_nurbs_new (int degree, int count, bool periodic)
{
  g_return_val_if_fail (degree >= 1 && degree <= BT_MAX_DEGREE, NULL);
  g_return_val_if_fail (count >= 0, NULL);

  BtNurbs *nurbs = g_new (BtNurbs, 1);

  *nurbs = (BtNurbs) { degree, count, periodic, g_new0 (BtControlPoint, count), NULL };
  nurbs->knots = g_new0 (double, bt_nurbs_knot_count (nurbs));
  for (int i = 0; i < count; i++)
    nurbs->controls[i].weight = 1;
  return nurbs;
}

BtNurbs *
bt_nurbs_copy (const BtNurbs *nurbs)
{
  BtNurbs *copy = g_memdup2 (nurbs, sizeof *nurbs);

  copy->controls = g_memdup2 (nurbs->controls, nurbs->count * sizeof (BtControlPoint));
  copy->knots = g_memdup2 (nurbs->knots, bt_nurbs_knot_count (nurbs) * sizeof (double));
  return copy;
}

void
bt_nurbs_free (BtNurbs *nurbs)
{
  g_free (nurbs->controls);
  g_free (nurbs->knots);
  g_free (nurbs);
}

void
bt_nurbs_extend_knots (BtNurbs *nurbs)
{
  g_return_if_fail (nurbs->periodic);

  double *knots = nurbs->knots;
  int p = nurbs->degree;
  int n = nurbs->count;

  /* Stepping by gaps, not by the period, keeps equal knots exactly equal. */
  for (int i = p - 1; i >= 0; i--)
    knots[i] = knots[i + 1] - (knots[i + n + 1] - knots[i + n]);
  for (int i = n + p + 1; i <= n + 2 * p; i++)
    knots[i] = knots[i - 1] + (knots[i - n] - knots[i - n - 1]);
}

/* Whether they ascend over a finite domain, and none inside repeats so often that the curve
 * breaks. */
static bool
knots_are_valid (const BtNurbs *nurbs)
{
  const double *knots = nurbs->knots;
  double start = bt_nurbs_domain_start (nurbs);
  double end = bt_nurbs_domain_end (nurbs);
  int count = bt_nurbs_knot_count (nurbs);

  for (int i = 1; i < count; i++) {
    bool inside = nurbs->periodic || (knots[i] > start && knots[i] < end);

    if (!(knots[i] >= knots[i - 1]))
      return false;
    if (inside && i >= nurbs->degree && knots[i] == knots[i - nurbs->degree])
      return false;
  }
  return end > start && isfinite (knots[count - 1] - knots[0]);
}

bool
bt_nurbs_set_knots (BtNurbs *nurbs, const double *knots, int count)
{
  g_return_val_if_fail (knots != NULL || count == 0, false);

  if (nurbs->periodic && count == nurbs->count + 1) {
    memcpy (nurbs->knots + nurbs->degree, knots, count * sizeof *knots);
    bt_nurbs_extend_knots (nurbs);
    return knots_are_valid (nurbs);
  }
  if (count != bt_nurbs_knot_count (nurbs))
    return false;

  memcpy (nurbs->knots, knots, count * sizeof *knots);
  if (nurbs->periodic) {
    double period = bt_nurbs_domain_end (nurbs) - bt_nurbs_domain_start (nurbs);

    /* The outermost knots shape nothing, so they may be anything. */
    bt_nurbs_extend_knots (nurbs);
    for (int i = 1; i < count - 1; i++)
      if (!(fabs (nurbs->knots[i] - knots[i]) <= PERIODIC_KNOT_TOLERANCE * period))
        return false;
  }
  return knots_are_valid (nurbs);
}

void
bt_nurbs_set_uniform_knots (BtNurbs *nurbs)
{
  int spans = bt_nurbs_last_span (nurbs) + 1 - nurbs->degree;

  for (int i = 0; i < bt_nurbs_knot_count (nurbs); i++) {
    double u = (double) (i - nurbs->degree) / spans;

    nurbs->knots[i] = nurbs->periodic ? u : CLAMP (u, 0, 1);
  }
}

void
bt_nurbs_average_knots (BtNurbs *nurbs, const double *parameters)
{
  int p = nurbs->degree;
  int n = nurbs->count;

  for (int k = p; k <= bt_nurbs_last_span (nurbs) + 1; k++) {
    double sum = 0;

    for (int i = k - p; i < k; i++)
      sum += i < n ? parameters[i] : parameters[i % n] + floor ((double) i / n);
    nurbs->knots[k] = sum / p;
  }
  if (nurbs->periodic) {
    bt_nurbs_extend_knots (nurbs);
    return;
  }
  for (int i = 0; i <= p; i++) {
    nurbs->knots[i] = 0;
    nurbs->knots[n + i] = 1;
  }
}

int
bt_nurbs_locate (const BtNurbs *nurbs, double *u)
{
  double start = bt_nurbs_domain_start (nurbs);
  double end = bt_nurbs_domain_end (nurbs);

  if (nurbs->periodic && (*u < start || *u >= end))
    *u -= (end - start) * floor ((*u - start) / (end - start));
  *u = CLAMP (*u, start, end);

  int span = bt_find_interval (nurbs->knots, nurbs->degree, bt_nurbs_last_span (nurbs), *u);

  while (span > nurbs->degree && nurbs->knots[span] == nurbs->knots[span + 1])
    span--;
  return span;
}

double
bt_nurbs_greville (const BtNurbs *nurbs, int control)
{
  double sum = 0;

  for (int i = 1; i <= nurbs->degree; i++)
    sum += nurbs->knots[control + i];
  return sum / nurbs->degree;
}

bool
bt_nurbs_touches (const BtNurbs *nurbs, int control)
{
  return nurbs->knots[control + 1] == nurbs->knots[control + nurbs->degree];
}
