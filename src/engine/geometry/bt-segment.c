#include "geometry/bt-segment.h"

/* Below this share of its reach, a segment's speed says nothing of its direction. */
#define STALLED_SPEED 1e-9
/* How far from a stall the direction is read instead. */
#define STALL_STEP 1e-5
#define STRAIGHT_BULGE 1e-11
#define EQUAL_WEIGHTS 1e-12
#define ROUNDING 1e-12

/* These use no initialiser, which would spend most of its time clearing the unused controls. */

BtSegment
bt_segment_line (BtVec start, BtVec end)
{
  BtSegment segment;

  segment.degree = 1;
  segment.controls[0] = (BtControlPoint){ start, 1 };
  segment.controls[1] = (BtControlPoint){ end, 1 };
  return segment;
}

BtSegment
bt_segment_conic (BtVec start, BtVec apex, BtVec end, double q)
{
  BtSegment segment;

  segment.degree = 2;
  segment.controls[0] = (BtControlPoint){ start, 1 };
  segment.controls[1] = (BtControlPoint){ apex, q };
  segment.controls[2] = (BtControlPoint){ end, 1 };
  return segment;
}

BtSegment
bt_segment_cubic (BtVec start, BtVec handle0, BtVec handle1, BtVec end)
{
  BtSegment segment;

  segment.degree = 3;
  segment.controls[0] = (BtControlPoint){ start, 1 };
  segment.controls[1] = (BtControlPoint){ handle0, 1 };
  segment.controls[2] = (BtControlPoint){ handle1, 1 };
  segment.controls[3] = (BtControlPoint){ end, 1 };
  return segment;
}

BtSegment
bt_segment_hermite (BtVec start, BtVec velocity0, BtVec end, BtVec velocity1)
{
  return bt_segment_cubic (start, bt_add_scaled (start, velocity0, 1.0 / 3),
                           bt_add_scaled (end, velocity1, -1.0 / 3), end);
}

/* Working from the nearer end keeps ends exact, and small segments far from the origin precise. */
static inline BtVec
lift (const BtSegment *segment, double t, BtControlPoint *lifted)
{
  BtVec origin = t < 0.5 ? bt_segment_start (segment) : bt_segment_end (segment);

  lifted[0] = bt_to_homogeneous (segment->controls[0], origin);
  lifted[1] = bt_to_homogeneous (segment->controls[1], origin);
  for (int i = 2; i <= segment->degree; i++)
    lifted[i] = bt_to_homogeneous (segment->controls[i], origin);
  return origin;
}

/* De Casteljau's steps, from one degree down to another. */
static inline void
reduce (BtControlPoint *lifted, int from, int to, double t)
{
  for (int degree = from; degree > to; degree--)
    for (int i = 0; i < degree; i++)
      lifted[i] = bt_homogeneous_lerp (lifted[i], lifted[i + 1], t);
}

BtVec
bt_segment_point (const BtSegment *segment, double t)
{
  BtControlPoint lifted[BT_MAX_DEGREE + 1];
  BtVec origin = lift (segment, t, lifted);

  reduce (lifted, segment->degree, 0, t);
  return bt_from_homogeneous (lifted[0], origin).point;
}

BtJet
bt_segment_jet (const BtSegment *segment, double t)
{
  int n = segment->degree;
  BtControlPoint h[BT_MAX_DEGREE + 1];
  BtVec origin = lift (segment, t, h);
  BtControlPoint second = { 0 };

  if (n >= 2) {
    reduce (h, n, 2, t);
    second = bt_homogeneous_difference (bt_homogeneous_difference (h[0], h[1], n),
                                        bt_homogeneous_difference (h[1], h[2], n), n - 1);
    reduce (h, 2, 1, t);
  }
  return bt_jet_from_homogeneous (bt_homogeneous_lerp (h[0], h[1], t),
                                  bt_homogeneous_difference (h[0], h[1], n), second, origin);
}

BtPose
bt_segment_pose (const BtSegment *segment, double t)
{
  BtJet jet = bt_segment_jet (segment, t);
  BtPose pose = { jet.point, bt_vec (1, 0), 0 };
  double speed = bt_norm (jet.velocity);

  if (speed <= STALLED_SPEED * bt_distance (bt_segment_start (segment), bt_segment_end (segment))) {
    jet = bt_segment_jet (segment, t < 0.5 ? t + STALL_STEP : t - STALL_STEP);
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
lifted_derivatives (BtControlPoint *lifted, int degree, double t, BtControlPoint *out)
{
  for (int order = 0; order <= MIN (degree, BT_MAX_DERIVATIVE); order++) {
    int n = degree - order;
    BtControlPoint work[BT_MAX_DEGREE + 1];

    memcpy (work, lifted, (n + 1) * sizeof *work);
    reduce (work, n, 0, t);
    out[order] = work[0];
    for (int i = 0; i < n; i++)
      lifted[i] = bt_homogeneous_difference (lifted[i], lifted[i + 1], n);
  }
}

void
bt_segment_derivatives (const BtSegment *segment, double t, BtVec out[BT_MAX_DERIVATIVE + 1])
{
  BtControlPoint lifted[BT_MAX_DEGREE + 1];
  BtControlPoint h[BT_MAX_DERIVATIVE + 1] = { 0 };
  BtVec origin = lift (segment, t, lifted);

  lifted_derivatives (lifted, segment->degree, t, h);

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
  BtSegment slice = { .degree = n };
  BtControlPoint lifted[BT_MAX_DEGREE + 1];
  BtVec origin = lift (segment, from, lifted);

  /* Control point i is the blossom at `to`, i times, and `from`, n - i times. */
  for (int i = 0; i <= n; i++) {
    BtControlPoint work[BT_MAX_DEGREE + 1];

    memcpy (work, lifted, (n - i + 1) * sizeof *work);
    reduce (work, n - i, 0, from);
    slice.controls[i] = bt_from_homogeneous (work[0], origin);
    if (i < n)
      reduce (lifted, n - i, n - i - 1, to);
  }
  if (to == 1)
    slice.controls[n] = segment->controls[n];
  return slice;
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
  double reach = 0;

  for (int i = 0; i < segment->degree; i++)
    reach += bt_distance (segment->controls[i].point, segment->controls[i + 1].point);
  return reach;
}

double
bt_segment_rounding_error (const BtSegment *segment)
{
  return ROUNDING * (bt_norm (bt_segment_start (segment)) + bt_segment_polygon_length (segment));
}

double
bt_segment_flatness (const BtSegment *segment)
{
  double bulge = 0;

  for (int i = 1; i < segment->degree; i++) {
    double distance = bt_chord_distance (bt_segment_start (segment), bt_segment_end (segment),
                                         segment->controls[i].point);

    bulge = MAX (bulge, distance);
  }
  return bulge;
}

bool
bt_segment_is_straight (const BtSegment *segment)
{
  double chord = bt_distance (bt_segment_start (segment), bt_segment_end (segment));

  return bt_segment_flatness (segment) <= STRAIGHT_BULGE * chord;
}

bool
bt_segment_is_polynomial (const BtSegment *segment)
{
  for (int i = 1; i <= segment->degree; i++)
    if (!(fabs (segment->controls[i].weight / segment->controls[0].weight - 1) <= EQUAL_WEIGHTS))
      return false;
  return true;
}
