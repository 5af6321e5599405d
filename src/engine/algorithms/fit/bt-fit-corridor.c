#include "algorithms/fit/bt-fit-corridor.h"

#include "geometry/bt-hermite.h"
#include "measure/bt-nearest.h"

/* The corridor's half-width, in shares of the flatness of a gap's centre line and of its chord:
 * tight for a fit to a tolerance, loose for one to a count. A wider corridor lets wiggles through;
 * a narrower one spends control points on copying the centre line, which is only a guess. */
#define TIGHT_FLATNESS_SHARE 0.15
#define TIGHT_CHORD_SHARE 0.002
#define LOOSE_FLATNESS_SHARE 0.6
#define LOOSE_CHORD_SHARE 0.03
/* Where the parameters are given, a curve that swings wide may well be the one that is meant. */
#define GIVEN_CHORD_SHARE 0.3

/* How many points of a gap are checked, for each knot span in it and at most. More take longer;
 * fewer can overlook a loop. */
#define CHECKS_PER_KNOT_SPAN 6
#define MAX_CHECKS 24
/* A gap that earns less than this much of a check gets none: dense samples hold the curve by
 * themselves. */
#define LEAST_CHECKS 0.5

static const BtFitSample *
sample_at (const BtFitProblem *problem, int i)
{
  return &problem->samples[bt_wrap (i, problem->count)];
}

static double
half_width (const BtFitProblem *problem, int gap, const BtSegment *cubic)
{
  double chord = bt_distance (bt_segment_start (cubic), bt_segment_end (cubic));
  double flatness = bt_segment_flatness (cubic);
  bool is_held = !sample_at (problem, gap)->slides && !sample_at (problem, gap + 1)->slides;

  if (problem->tolerance > 0)
    return problem->tolerance + TIGHT_FLATNESS_SHARE * flatness + TIGHT_CHORD_SHARE * chord;
  return LOOSE_FLATNESS_SHARE * flatness +
         (is_held ? GIVEN_CHORD_SHARE : LOOSE_CHORD_SHARE) * chord;
}

/* Builds the gaps from one anchor to the next, round a centripetal cubic spline. */
static void
build_edge (BtFitProblem *problem, int first, int spans, bool cyclic)
{
  g_autofree BtVec *points = g_new (BtVec, spans + 1);
  g_autofree double *u = g_new0 (double, spans + 1);
  BtHermite spline = { points, u, spans, cyclic };

  for (int i = 0; i <= spans; i++)
    points[i] = sample_at (problem, first + i)->point;
  for (int i = 0; i < spans; i++)
    u[i + 1] = u[i] + sqrt (bt_distance (points[i], points[i + 1]) / problem->size) + G_MINFLOAT;

  g_autofree BtVec *derivatives = bt_hermite_solve (&spline);

  for (int i = 0; i < spans; i++) {
    BtSegment cubic = bt_hermite_segment (&spline, derivatives, i);
    int gap = bt_wrap (first + i, problem->count);

    problem->gaps[gap] = (BtFitGap) { { cubic.controls[1].point, cubic.controls[2].point },
                                      half_width (problem, gap, &cubic) };
  }
}

void
bt_fit_build_corridor (BtFitProblem *problem)
{
  g_return_if_fail (problem->samples != NULL && problem->gaps == NULL);

  int gaps = bt_fit_gap_count (problem);
  int start = 0;

  problem->gaps = g_new0 (BtFitGap, gaps);
  while (problem->cyclic && start < gaps && !problem->samples[start].anchor)
    start++;
  if (start == gaps) {
    build_edge (problem, 0, gaps, true);
    return;
  }
  for (int first = start, i = start + 1; i <= start + gaps; i++) {
    if (i < start + gaps && !sample_at (problem, i)->anchor)
      continue;
    build_edge (problem, first, i - first, false);
    first = i;
  }
}

/* How many knot spans lie before `u`, counting on past the end of a closed curve. */
static double
spans_before (const BtNurbs *curve, double u)
{
  double inside = u;
  int span = bt_nurbs_locate (curve, &inside);

  return round (u - inside) * curve->count + span +
         (inside - curve->knots[span]) / (curve->knots[span + 1] - curve->knots[span]);
}

/* What one search for violations reads and writes. */
typedef struct {
  const BtFitProblem *problem;
  const BtNurbs *curve;
  const double *u, *distance;
  GArray *violations;
} Inspection;

static void
check_gap (const Inspection *inspection, int i, int checks)
{
  const BtFitProblem *problem = inspection->problem;
  const BtFitGap *gap = &problem->gaps[i];
  BtVec start = sample_at (problem, i)->point;
  BtVec end = sample_at (problem, i + 1)->point;
  BtSegment centre_line = bt_segment_cubic (start, gap->handles[0], gap->handles[1], end);
  /* A curve that is far from the samples themselves must not pay for that twice. */
  double width = gap->half_width + MAX (inspection->distance[i],
                                        inspection->distance[bt_wrap (i + 1, problem->count)]);

  for (int check = 1; check <= checks; check++) {
    double u = bt_mix (inspection->u[i], bt_fit_parameter (problem, inspection->u, i + 1),
                       check / (checks + 1.0));
    BtVec point = bt_nurbs_jet (inspection->curve, u).point;
    double t = bt_chord_fraction (start, end, point);

    if (bt_distance (point, bt_segment_point (&centre_line, t)) <= width)
      continue;

    BtFootPoint foot = bt_segment_foot_near (&centre_line, point, t);
    BtFitViolation violation = { u, bt_normalise (bt_sub (point, foot.point)),
                                 foot.distance - width };

    if (violation.excess > 0)
      g_array_append_val (inspection->violations, violation);
  }
}

void
bt_fit_find_violations (const BtFitProblem *problem, const BtNurbs *curve, const double *u,
                        const double *distance, GArray *violations)
{
  Inspection inspection = { problem, curve, u, distance, violations };
  double before = spans_before (curve, u[0]);

  g_array_set_size (violations, 0);
  for (int i = 0; i < bt_fit_gap_count (problem); i++) {
    double after = spans_before (curve, bt_fit_parameter (problem, u, i + 1));
    double checks = fmin (CHECKS_PER_KNOT_SPAN * fabs (after - before), MAX_CHECKS);

    if (checks >= LEAST_CHECKS)
      check_gap (&inspection, i, (int) ceil (checks));
    before = after;
  }
}
