#include "algorithms/fit/bt-fit-knots.h"

/* A knot span is not split nearer to either end than this share of it. Less follows the error more
 * closely, and makes slivers. */
#define SPLIT_MARGIN 0.25
/* A knot span narrower than this, in parameter, is not split: its halves would be ill conditioned.
 */
#define NARROWEST_SPAN 1e-9
/* Knot spans with less than this share of the greatest error wait for a later round. A larger share
 * takes more rounds; a smaller one spends knots where they are not needed. */
#define WORTH_SPLITTING 0.02
/* Scales the error of a knot span that is within the tolerance, so that it ranks last. */
#define MET_DISCOUNT 1e-9

/* The capacity, in control points, of an edge with too few samples for any more. It is above 0 so
 * that knots can still be shared out, and least for an edge with no sample inside it. */
#define SHORT_EDGE_CAPACITY 0.01
#define EMPTY_EDGE_CAPACITY 1e-6

typedef struct {
  int span;
  double error;  /* the sum of squares */
  double moment; /* of that error about u = 0 */
  double worst;  /* the greatest distance */
} KnotSpanError;

/* Whether a sample needs a repeated knot inside the domain, or at the seam of a closed curve. */
static bool
is_break (const BtFitProblem *problem, int i)
{
  const BtFitSample *sample = &problem->samples[i];

  return sample->anchor && (problem->cyclic || (sample->u > 0 && sample->u < 1));
}

static bool
breaks_at_seam (const BtFitProblem *problem)
{
  return problem->cyclic && problem->samples[0].anchor && problem->samples[0].u == 0;
}

/* Knots inside the domain that the corners take; a closed curve's seam is a knot already. */
static int
corner_knot_count (const BtFitProblem *problem)
{
  int count = breaks_at_seam (problem) ? -1 : 0;

  for (int i = 0; i < problem->count; i++)
    count += is_break (problem, i) ? problem->degree : 0;
  return count;
}

static int
count_without_knots (const BtFitProblem *problem)
{
  return problem->cyclic ? 1 : problem->degree + 1;
}

int
bt_fit_least_count (const BtFitProblem *problem)
{
  int least = count_without_knots (problem) + corner_knot_count (problem);

  return problem->cyclic ? MAX (least, MAX (MIN (problem->degree + 1, problem->count), 3)) : least;
}

/* The parameter at a fractional index into the samples. */
static double
parameter_at (const BtFitProblem *problem, double index)
{
  int i = CLAMP ((int) index, 0, bt_fit_gap_count (problem) - 1);
  double next = i + 1 < problem->count ? problem->samples[i + 1].u : problem->samples[0].u + 1;

  return bt_mix (problem->samples[i].u, next, index - i);
}

/* With as many control points as samples, these are the knots of plain interpolation. */
static void
add_even_knots (const BtFitProblem *problem, GArray *knots, int first, int last, int count,
                bool periodic)
{
  double samples_per_control =
      (double) (last - first) / (periodic ? count + 1 : count + problem->degree);
  double inset = periodic ? 1 : (problem->degree + 1) / 2.0;

  for (int i = 0; i < count; i++) {
    double u = parameter_at (problem, first + (i + inset) * samples_per_control);

    u -= floor (u);
    g_array_append_val (knots, u);
  }
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* How many more control points an edge could use before it has one for each sample. */
static double
spare_capacity (const BtFitProblem *problem, int gaps)
{
  return fmax (gaps - problem->degree, gaps > 1 ? SHORT_EDGE_CAPACITY : EMPTY_EDGE_CAPACITY);
}

/* Shares `spare` knots among the edges between corners, in proportion to their capacity. */
static void
add_edge_knots (const BtFitProblem *problem, GArray *knots, int spare)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (int));
  int gaps = bt_fit_gap_count (problem);
  double total = 0;
  double served = 0;

  for (int i = 0; i <= gaps; i++)
    if (i == 0 || i == gaps || is_break (problem, i))
      g_array_append_val (ends, i);

  const int *end = (const int *) ends->data;

  for (guint i = 1; i < ends->len; i++)
    total += spare_capacity (problem, end[i] - end[i - 1]);
  for (guint i = 1; i < ends->len; i++) {
    int before = (int) round (spare * served / total);

    served += spare_capacity (problem, end[i] - end[i - 1]);
    add_even_knots (problem, knots, end[i - 1], end[i],
                    (int) round (spare * served / total) - before,
                    problem->cyclic && ends->len == 2 && !breaks_at_seam (problem));
  }
}

BtNurbs *
bt_fit_place_knots (const BtFitProblem *problem, int count)
{
  g_assert (count >= bt_fit_least_count (problem));

  int p = problem->degree;
  BtNurbs *curve = bt_nurbs_new (p, count, problem->cyclic);
  g_autoptr (GArray) inner = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < problem->count; i++) {
    bool seam = i == 0 && breaks_at_seam (problem);
    double u = seam ? 1 : problem->samples[i].u - floor (problem->samples[i].u);

    for (int repeat = seam ? 1 : 0; repeat < p && is_break (problem, i); repeat++)
      g_array_append_val (inner, u);
  }
  add_edge_knots (problem, inner,
                  count - count_without_knots (problem) - corner_knot_count (problem));
  g_array_sort (inner, compare_numbers);

  for (int i = p + 1; i < bt_nurbs_knot_count (curve); i++)
    curve->knots[i] = i - p - 1 < (int) inner->len ? g_array_index (inner, double, i - p - 1) : 1;
  if (curve->periodic)
    bt_nurbs_extend_knots (curve);
  return curve;
}

static void
remap (BtFitProblem *problem, int first, int last, double from, double to, double new_from,
       double new_to)
{
  for (int i = first; i < last; i++)
    problem->samples[i].u = bt_mix (new_from, new_to, (problem->samples[i].u - from) / (to - from));
}

int
bt_fit_align_corners (BtFitProblem *problem, const BtNurbs *curve)
{
  g_return_val_if_fail (curve->degree == problem->degree, BT_NO_NODE);

  int control = curve->periodic ? 0 : 1;
  int controls = curve->periodic ? curve->count : curve->count - 1;
  int first = 0;
  double from = 0;
  double new_from = 0;

  for (int i = 0; i < problem->count; i++) {
    if (!is_break (problem, i))
      continue;
    while (control < controls && !bt_nurbs_touches (curve, control))
      control++;
    if (control == controls)
      return problem->samples[i].node;

    double to = problem->samples[i].u;
    double new_to = curve->knots[++control];

    remap (problem, first, i, from, to, new_from, new_to);
    first = i;
    from = to;
    new_from = new_to;
  }
  if (from < 1)
    remap (problem, first, problem->count, from, 1, new_from, 1);
  return BT_NO_NODE;
}

static void
add_error (const BtNurbs *curve, KnotSpanError *errors, double u, double distance)
{
  KnotSpanError *error = &errors[bt_nurbs_locate (curve, &u)];

  error->error += distance * distance;
  error->moment += distance * distance * u;
  error->worst = MAX (error->worst, distance);
}

static int
compare_errors (const void *a, const void *b)
{
  return compare_numbers (&((const KnotSpanError *) b)->error, &((const KnotSpanError *) a)->error);
}

/* The error of every knot span, the greatest first. */
static KnotSpanError *
ranked_spans (const BtFitProblem *problem, const BtFitState *state)
{
  const BtNurbs *curve = state->curve;
  int count = bt_nurbs_last_span (curve) + 1;
  KnotSpanError *errors = g_new0 (KnotSpanError, count);

  for (int i = 0; i < problem->count; i++)
    add_error (curve, errors, state->u[i], state->distance[i]);
  for (guint i = 0; i < state->violations->len; i++) {
    const BtFitViolation *violation = &g_array_index (state->violations, BtFitViolation, i);

    add_error (curve, errors, violation->u, violation->excess);
  }
  for (int i = 0; i < count; i++) {
    errors[i].span = i;
    if (curve->knots[i + 1] - curve->knots[i] < NARROWEST_SPAN)
      errors[i].error = 0;
    if (errors[i].worst <= problem->tolerance) {
      errors[i].error *= MET_DISCOUNT;
      errors[i].moment *= MET_DISCOUNT;
    }
  }
  qsort (errors, count, sizeof *errors, compare_errors);
  return errors;
}

int
bt_fit_split_spans (const BtFitProblem *problem, BtFitState *state, int most)
{
  g_autoptr (BtNurbs) coarse = bt_nurbs_copy (state->curve);
  g_autofree KnotSpanError *errors = ranked_spans (problem, state);
  int done = 0;

  for (; done < MIN (most, bt_nurbs_last_span (coarse) + 1) &&
         errors[done].error > WORTH_SPLITTING * errors[0].error;
       done++) {
    const double *knots = &coarse->knots[errors[done].span];
    double share = (errors[done].moment / errors[done].error - knots[0]) / (knots[1] - knots[0]);
    g_autoptr (BtNurbs) before = state->curve;

    state->curve = bt_nurbs_insert_knot (
        before, bt_mix (knots[0], knots[1], CLAMP (share, SPLIT_MARGIN, 1 - SPLIT_MARGIN)));
  }
  return done;
}

static bool
holds_anchor (const BtFitProblem *problem, double u)
{
  for (int i = 0; i < problem->count; i++)
    if (problem->samples[i].anchor && problem->samples[i].u == u)
      return true;
  return false;
}

BtNurbs *
bt_fit_remove_knot (const BtFitProblem *problem, const BtNurbs *curve, int knot)
{
  g_return_val_if_fail (knot >= 0 && knot < bt_nurbs_knot_count (curve), NULL);

  double u = curve->knots[knot];

  if (curve->count <= bt_fit_least_count (problem) || u <= 0 || u >= 1 || holds_anchor (problem, u))
    return NULL;

  BtNurbs *coarse = bt_nurbs_new (curve->degree, curve->count - 1, curve->periodic);

  for (int i = 0; i < bt_nurbs_knot_count (coarse); i++)
    coarse->knots[i] = curve->knots[i < knot ? i : i + 1];
  if (coarse->periodic)
    bt_nurbs_extend_knots (coarse);
  for (int i = 0; i < coarse->count; i++)
    coarse->controls[i].point = bt_nurbs_jet (curve, bt_nurbs_greville (coarse, i)).point;
  return coarse;
}
