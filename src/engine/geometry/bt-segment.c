#include "geometry/bt-segment.h"

/* Below this share of the chord, the velocity is rounding and says nothing of the direction. A
 * larger limit would move the reading of ends that are only slow. */
#define MIN_SPEED 1e-9
/* How far in t from such a point the direction is read instead. Further is less exact; nearer,
 * the speed is still rounding. */
#define SINGULAR_STEP 1e-5
/* The flatness, as a share of the chord, up to which a segment is a line. Larger straightens
 * real arcs; smaller takes rounding for a bend. */
#define STRAIGHT_FLATNESS 1e-11
/* How far a quadratic's legs and weight may be from a circle's, as a share. A stricter limit would
 * miss arcs that came through a file; a laxer one would take ellipses for them. */
#define ROUNDNESS 1e-6
/* The relative difference up to which weights are equal. Larger exports rational curves as the
 * wrong polynomial; smaller refits exact ones. */
#define EQUAL_WEIGHTS 1e-12
/* What many operations may add up to, as a share of a segment's size and distance from the
 * origin. Smaller lets fits chase rounding; larger limits their accuracy. */
#define ROUNDING 1e-12

/* These use no initialiser, which would spend most of its time clearing the unused controls. */

BtSegment
bt_segment_line (BtVec start, BtVec end)
{
  BtSegment segment;

  segment.degree = 1;
  segment.controls[0] = (BtControlPoint) { start, 1 };
  segment.controls[1] = (BtControlPoint) { end, 1 };
  return segment;
}

BtSegment
bt_segment_conic (BtVec start, BtVec apex, BtVec end, double q)
{
  BtSegment segment;

  segment.degree = 2;
  segment.controls[0] = (BtControlPoint) { start, 1 };
  segment.controls[1] = (BtControlPoint) { apex, q };
  segment.controls[2] = (BtControlPoint) { end, 1 };
  return segment;
}

BtSegment
bt_segment_arc (BtVec start, BtVec tangent, BtVec end)
{
  double half_chord = bt_distance (start, end) / 2;
  double cosine = bt_dot (tangent, bt_normalise (bt_sub (end, start)));

  return bt_segment_conic (start, bt_add_scaled (start, tangent, half_chord / cosine), end, cosine);
}

BtSegment
bt_segment_cubic (BtVec start, BtVec handle0, BtVec handle1, BtVec end)
{
  BtSegment segment;

  segment.degree = 3;
  segment.controls[0] = (BtControlPoint) { start, 1 };
  segment.controls[1] = (BtControlPoint) { handle0, 1 };
  segment.controls[2] = (BtControlPoint) { handle1, 1 };
  segment.controls[3] = (BtControlPoint) { end, 1 };
  return segment;
}

BtSegment
bt_segment_hermite (BtVec start, BtVec velocity0, BtVec end, BtVec velocity1)
{
  return bt_segment_cubic (start, bt_add_scaled (start, velocity0, 1.0 / 3),
                           bt_add_scaled (end, velocity1, -1.0 / 3), end);
}

/* Writes the control points in homogeneous form about the end nearer to t, which it returns.
 * That keeps ends exact, and small segments far from the origin precise. */
static inline BtVec
homogeneous_controls (const BtSegment *segment, int degree, double t, BtControlPoint *points)
{
  BtVec origin = t < 0.5 ? bt_segment_start (segment) : bt_segment_end (segment);

  points[0] = bt_to_homogeneous (segment->controls[0], origin);
  points[1] = bt_to_homogeneous (segment->controls[1], origin);
  for (int i = 2; i <= degree; i++)
    points[i] = bt_to_homogeneous (segment->controls[i], origin);
  return origin;
}

/* De Casteljau's steps, from one degree down to another. */
static inline void
de_casteljau (BtControlPoint *points, int from, int to, double t)
{
  for (int degree = from; degree > to; degree--)
    for (int i = 0; i < degree; i++)
      points[i] = bt_homogeneous_lerp (points[i], points[i + 1], t);
}

BtVec
bt_segment_point (const BtSegment *segment, double t)
{
  BtControlPoint points[BT_MAX_DEGREE + 1];
  BtVec origin = homogeneous_controls (segment, segment->degree, t, points);

  de_casteljau (points, segment->degree, 0, t);
  return bt_from_homogeneous (points[0], origin).point;
}

G_ALWAYS_INLINE static inline BtJet
jet_of_degree (const BtSegment *segment, int n, double t)
{
  BtControlPoint h[BT_MAX_DEGREE + 1];
  BtVec origin = homogeneous_controls (segment, n, t, h);
  BtControlPoint second = { 0 };

  if (n >= 2) {
    de_casteljau (h, n, 2, t);
    second = bt_homogeneous_difference (bt_homogeneous_difference (h[0], h[1], n),
                                        bt_homogeneous_difference (h[1], h[2], n), n - 1);
    de_casteljau (h, 2, 1, t);
  }
  return bt_jet_from_homogeneous (bt_homogeneous_lerp (h[0], h[1], t),
                                  bt_homogeneous_difference (h[0], h[1], n), second, origin);
}

/* With the usual degrees spelled out, the compiler unrolls their loops. */
BtJet
bt_segment_jet (const BtSegment *segment, double t)
{
  if (segment->degree == 2)
    return jet_of_degree (segment, 2, t);
  return segment->degree == 3 ? jet_of_degree (segment, 3, t)
                              : jet_of_degree (segment, segment->degree, t);
}

BtPose
bt_segment_pose (const BtSegment *segment, double t)
{
  BtJet jet = bt_segment_jet (segment, t);
  BtPose pose = { jet.point, bt_vec (1, 0), 0 };
  double speed = bt_norm (jet.velocity);

  if (speed <= MIN_SPEED * bt_distance (bt_segment_start (segment), bt_segment_end (segment))) {
    jet = bt_segment_jet (segment, t < 0.5 ? t + SINGULAR_STEP : t - SINGULAR_STEP);
    speed = bt_norm (jet.velocity);
  }
  if (speed * speed > 0) {
    pose.tangent = bt_scale (jet.velocity, 1 / speed);
    pose.curvature = bt_cross (pose.tangent, jet.acceleration) / (speed * speed);
  }
  return pose;
}

BtVec
bt_segment_curvature_vector (const BtSegment *segment, double t)
{
  BtJet jet = bt_segment_jet (segment, t);
  double cubed_speed = bt_cube (bt_norm (jet.velocity));

  return bt_scale (bt_cross_3d (jet.velocity, jet.acceleration),
                   cubed_speed > 0 ? 1 / cubed_speed : 0);
}

static void
homogeneous_derivatives (BtControlPoint *points, int degree, double t, BtControlPoint *out)
{
  for (int order = 0; order <= MIN (degree, BT_MAX_DERIVATIVE); order++) {
    int n = degree - order;
    BtControlPoint work[BT_MAX_DEGREE + 1];

    memcpy (work, points, (n + 1) * sizeof *work);
    de_casteljau (work, n, 0, t);
    out[order] = work[0];
    for (int i = 0; i < n; i++)
      points[i] = bt_homogeneous_difference (points[i], points[i + 1], n);
  }
}

void
bt_segment_derivatives (const BtSegment *segment, double t, BtVec out[BT_MAX_DERIVATIVE + 1])
{
  BtControlPoint points[BT_MAX_DEGREE + 1];
  BtControlPoint h[BT_MAX_DERIVATIVE + 1] = { 0 };
  BtVec origin = homogeneous_controls (segment, segment->degree, t, points);

  homogeneous_derivatives (points, segment->degree, t, h);

  /* Leibniz's rule for (weight × point), solved for the point's highest derivative. */
  for (int order = 0; order <= BT_MAX_DERIVATIVE; order++) {
    BtVec sum = h[order].point;
    double binomial = 1;

    for (int i = 1; i <= order; i++) {
      binomial = binomial * (order - i + 1) / i;
      sum = bt_add_scaled (sum, out[order - i], -binomial * h[i].weight);
    }
    out[order] = bt_scale (sum, 1 / h[0].weight);
  }
  out[0] = bt_add (out[0], origin);
}

BtSegment
bt_segment_subsegment (const BtSegment *segment, double from, double to)
{
  int n = segment->degree;
  BtSegment subsegment = { .degree = n };
  BtControlPoint points[BT_MAX_DEGREE + 1];
  BtVec origin = homogeneous_controls (segment, segment->degree, from, points);

  /* Control point i is the blossom at `to`, i times, and `from`, n - i times. */
  for (int i = 0; i <= n; i++) {
    BtControlPoint work[BT_MAX_DEGREE + 1];

    memcpy (work, points, (n - i + 1) * sizeof *work);
    de_casteljau (work, n - i, 0, from);
    subsegment.controls[i] = bt_from_homogeneous (work[0], origin);
    if (i < n)
      de_casteljau (points, n - i, n - i - 1, to);
  }
  if (to == 1)
    subsegment.controls[n] = segment->controls[n];
  return subsegment;
}

static void
flatten (const BtSubsegment *stretch, int depth, BtSubsegmentFunc take, gpointer data)
{
  if (take (stretch, data) || depth == 0)
    return;

  for (int i = 0; i < 2; i++) {
    BtSubsegment half = { bt_segment_subsegment (&stretch->segment, i / 2.0, (i + 1) / 2.0),
                          bt_mix (stretch->from, stretch->to, i / 2.0),
                          bt_mix (stretch->from, stretch->to, (i + 1) / 2.0), depth == 1 };

    flatten (&half, depth - 1, take, data);
  }
}

void
bt_segment_flatten (const BtSegment *segment, int depth, BtSubsegmentFunc take, gpointer data)
{
  flatten (&(BtSubsegment) { *segment, 0, 1, depth == 0 }, depth, take, data);
}

BtSegment
bt_segment_reversed (const BtSegment *segment)
{
  BtSegment reversed = { .degree = segment->degree };

  for (int i = 0; i <= segment->degree; i++)
    reversed.controls[i] = segment->controls[segment->degree - i];
  return reversed;
}

BtSegment
bt_segment_elevated (const BtSegment *segment, int degree)
{
  BtSegment raised = *segment;
  BtVec origin = bt_segment_start (segment);

  while (raised.degree < degree) {
    int n = ++raised.degree;

    raised.controls[n] = raised.controls[n - 1];
    for (int i = n - 1; i > 0; i--) {
      BtControlPoint here = bt_to_homogeneous (raised.controls[i], origin);
      BtControlPoint before = bt_to_homogeneous (raised.controls[i - 1], origin);

      raised.controls[i] =
          bt_from_homogeneous (bt_homogeneous_lerp (here, before, (double) i / n), origin);
    }
  }
  return raised;
}

BtBox
bt_segment_control_box (const BtSegment *segment)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i <= segment->degree; i++)
    box = bt_box_include (box, segment->controls[i].point);
  return box;
}

double
bt_segment_polygon_length (const BtSegment *segment)
{
  double length = 0;

  for (int i = 0; i < segment->degree; i++)
    length += bt_distance (segment->controls[i].point, segment->controls[i + 1].point);
  return length;
}

double
bt_segment_rounding_error (const BtSegment *segment)
{
  return ROUNDING * (bt_norm (bt_segment_start (segment)) + bt_segment_polygon_length (segment));
}

double
bt_segment_flatness (const BtSegment *segment)
{
  double flatness = 0;

  for (int i = 1; i < segment->degree; i++) {
    double distance = bt_chord_distance (bt_segment_start (segment), bt_segment_end (segment),
                                         segment->controls[i].point);

    flatness = MAX (flatness, distance);
  }
  return flatness;
}

bool
bt_segment_is_straight (const BtSegment *segment)
{
  double chord = bt_distance (bt_segment_start (segment), bt_segment_end (segment));

  return bt_segment_flatness (segment) <= STRAIGHT_FLATNESS * chord;
}

bool
bt_segment_is_circular (const BtSegment *segment)
{
  if (segment->degree != 2)
    return false;

  const BtControlPoint *at = segment->controls;
  double leg = bt_distance (at[0].point, at[1].point);
  double q = at[1].weight / sqrt (at[0].weight * at[2].weight);

  return fabs (bt_distance (at[1].point, at[2].point) - leg) < ROUNDNESS * leg &&
         fabs (bt_distance (at[0].point, at[2].point) / 2 - q * leg) < ROUNDNESS * leg * (1 - q);
}

bool
bt_segment_is_polynomial (const BtSegment *segment)
{
  for (int i = 1; i <= segment->degree; i++)
    if (!(fabs (segment->controls[i].weight / segment->controls[0].weight - 1) <= EQUAL_WEIGHTS))
      return false;
  return true;
}
