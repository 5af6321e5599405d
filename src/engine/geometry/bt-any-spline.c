#include "geometry/bt-any-spline.h"

#include <string.h>

#define TOLERANCE 1e-9

/* Each halving gains a factor of a thousand, so this is ample. */
#define MAX_HALVINGS 6

/* In homogeneous coordinates, from an origin near it. */
typedef struct {
  int degree;
  BtControlPoint at[BT_MAX_FOREIGN_DEGREE + 1];
} Bezier;

/* Inserts each end of the span until it has full multiplicity (Boehm, "Inserting new knots into
 * B-spline curves", 1980). */
static Bezier
bezier_of_span (const BtAnySpline *spline, int span, BtVec origin)
{
  int degree = spline->degree;
  const double *knots = &spline->knots[span - degree];
  double from = knots[degree];
  double to = knots[degree + 1];
  Bezier bezier = { degree };
  BtControlPoint *at = bezier.at;

  for (int i = 0; i <= degree; i++)
    at[i] = bt_to_homogeneous (spline->controls[span - degree + i], origin);
  for (int round = 1; round < degree; round++)
    for (int i = 0; i < degree - round; i++)
      at[i] = bt_homogeneous_lerp (
          at[i], at[i + 1], (from - knots[i + round]) / (knots[i + degree + 1] - knots[i + round]));
  for (int round = 1; round < degree; round++)
    for (int i = degree; i > round; i--)
      at[i] = bt_homogeneous_lerp (at[i - 1], at[i],
                                   (to - from) / (knots[i + degree + 1 - round] - from));
  return bezier;
}

/* By de Casteljau's algorithm. */
static void
halve (const Bezier *whole, Bezier *first, Bezier *second)
{
  *second = *whole;
  first->degree = whole->degree;
  for (int round = 0; round <= whole->degree; round++) {
    first->at[round] = second->at[0];
    for (int i = 0; i < whole->degree - round; i++)
      second->at[i] = bt_homogeneous_lerp (second->at[i], second->at[i + 1], 0.5);
  }
}

/* Sets the half of the control points of degree BT_MAX_DEGREE that give the same derivatives at one
 * end. `step` is 1 from the start, and -1 from the end. */
static void
match_end (const BtControlPoint *from, int degree, BtControlPoint *to, int step)
{
  enum {
    HALF = (BT_MAX_DEGREE + 1) / 2
  };
  BtControlPoint differences[HALF];

  for (int i = 0; i < HALF; i++)
    differences[i] = from[i * step];
  for (int order = 1; order < HALF; order++) {
    double factor = (degree - order + 1.0) / (BT_MAX_DEGREE - order + 1);

    for (int i = HALF - 1; i >= order; i--)
      differences[i] = bt_homogeneous_difference (differences[i - 1], differences[i], factor);
  }
  for (int i = 0; i < HALF; i++) {
    to[i * step] = differences[0];
    for (int j = 0; j + 1 < HALF - i; j++) {
      differences[j].point = bt_add (differences[j].point, differences[j + 1].point);
      differences[j].weight += differences[j + 1].weight;
    }
  }
}

static BtSegment
segment_like (const Bezier *bezier, BtVec origin)
{
  BtSegment segment = { MIN (bezier->degree, BT_MAX_DEGREE) };

  if (bezier->degree <= BT_MAX_DEGREE) {
    memcpy (segment.controls, bezier->at, (bezier->degree + 1) * sizeof *bezier->at);
  } else {
    match_end (bezier->at, bezier->degree, segment.controls, 1);
    match_end (&bezier->at[bezier->degree], bezier->degree, &segment.controls[BT_MAX_DEGREE], -1);
  }
  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i] = bt_from_homogeneous (segment.controls[i], origin);
  return segment;
}

/* An error that is odd about the middle vanishes there, so the quarters are looked at too. */
static bool
follows (const BtSegment *segment, const Bezier halves[2], BtVec origin, double tolerance)
{
  double error = bt_distance (bt_segment_point (segment, 0.5),
                              bt_from_homogeneous (halves[1].at[0], origin).point);

  for (int i = 0; i < 2; i++) {
    Bezier quarters[2];

    halve (&halves[i], &quarters[0], &quarters[1]);
    error = fmax (error, bt_distance (bt_segment_point (segment, 0.25 + 0.5 * i),
                                      bt_from_homogeneous (quarters[1].at[0], origin).point));
  }
  for (int i = 0; i <= segment->degree; i++)
    if (!(segment->controls[i].weight > 0))
      return false;
  return error <= tolerance;
}

static void
append_bezier (const Bezier *bezier, BtVec origin, double tolerance, int depth, BtPath *path)
{
  BtSegment segment = segment_like (bezier, origin);
  Bezier halves[2];

  if (bezier->degree > BT_MAX_DEGREE && depth < MAX_HALVINGS) {
    halve (bezier, &halves[0], &halves[1]);
    if (!follows (&segment, halves, origin, tolerance)) {
      append_bezier (&halves[0], origin, tolerance, depth + 1, path);
      append_bezier (&halves[1], origin, tolerance, depth + 1, path);
      return;
    }
  }
  if (bt_segment_polygon_length (&segment) != 0)
    bt_path_append (path, &segment, (BtProvenance) { 0 });
}

bool
bt_any_spline_append_to (const BtAnySpline *spline, int max_segments, BtPath *path)
{
  g_return_val_if_fail (spline->degree >= 1 && spline->degree <= BT_MAX_FOREIGN_DEGREE, false);

  for (int i = 0; i < spline->count + spline->degree; i++)
    if (!(spline->knots[i] <= spline->knots[i + 1]))
      return false;

  for (int span = spline->degree;
       span < spline->count && bt_path_segment_count (path) <= max_segments; span++) {
    BtVec origin = spline->controls[span].point;
    double size = 0;

    for (int i = span - spline->degree; i < span; i++)
      size = fmax (size, bt_distance (spline->controls[i].point, origin));
    if (spline->knots[span] == spline->knots[span + 1] || size == 0)
      continue;

    Bezier bezier = bezier_of_span (spline, span, origin);

    append_bezier (&bezier, origin, TOLERANCE * size + BT_POINT_ROUNDING * bt_norm (origin), 0,
                   path);
  }
  return true;
}
