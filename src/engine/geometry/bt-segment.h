/* One rational Bézier segment: the only kind of geometry that leaves an algorithm. */
#pragma once

#include "geometry/bt-box.h"

#include <float.h>

#define BT_MAX_DEGREE 9
#define BT_MAX_DERIVATIVE 4

/* The error of a stored control point, as a share of its distance from the origin. */
#define BT_POINT_ROUNDING (16 * DBL_EPSILON)

typedef struct {
  BtVec point;
  double weight;
} BtControlPoint;

typedef struct {
  int degree;
  BtControlPoint controls[BT_MAX_DEGREE + 1];
} BtSegment;

/* A place on a curve with its first two derivatives. */
typedef struct {
  BtVec point, velocity, acceleration;
} BtJet;

/* The same, free of any parameter. */
typedef struct {
  BtVec point;
  BtVec tangent;    /* of unit length */
  double curvature; /* positive when turning left */
} BtPose;

/* Rational curves are polynomial in homogeneous coordinates: the point times its weight. */
static inline BtControlPoint
bt_to_homogeneous (BtControlPoint control, BtVec origin)
{
  return (BtControlPoint){ bt_scale (bt_sub (control.point, origin), control.weight),
                           control.weight };
}

static inline BtControlPoint
bt_from_homogeneous (BtControlPoint lifted, BtVec origin)
{
  return (BtControlPoint){ bt_add_scaled (origin, lifted.point, 1 / lifted.weight), lifted.weight };
}

static inline BtControlPoint
bt_homogeneous_lerp (BtControlPoint a, BtControlPoint b, double t)
{
  return (BtControlPoint){ bt_lerp (a.point, b.point, t), bt_mix (a.weight, b.weight, t) };
}

/* factor (to - from) */
static inline BtControlPoint
bt_homogeneous_difference (BtControlPoint from, BtControlPoint to, double factor)
{
  return (BtControlPoint){ bt_scale (bt_sub (to.point, from.point), factor),
                           (to.weight - from.weight) * factor };
}

/* The jet of a rational curve from its homogeneous value and two derivatives. */
static inline BtJet
bt_jet_from_homogeneous (BtControlPoint value, BtControlPoint first, BtControlPoint second,
                         BtVec origin)
{
  double inverse = 1 / value.weight;
  BtVec point = bt_scale (value.point, inverse);
  BtVec velocity = bt_scale (bt_add_scaled (first.point, point, -first.weight), inverse);
  BtVec rest = bt_add_scaled (bt_add_scaled (second.point, velocity, -2 * first.weight), point,
                              -second.weight);

  return (BtJet){ bt_add (origin, point), velocity, bt_scale (rest, inverse) };
}

static inline BtVec
bt_segment_start (const BtSegment *segment)
{
  return segment->controls[0].point;
}

static inline BtVec
bt_segment_end (const BtSegment *segment)
{
  return segment->controls[segment->degree].point;
}

static inline BtSegment
bt_segment_top_view (BtSegment segment)
{
  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i].point.z = 0;
  return segment;
}

BtSegment bt_segment_line (BtVec start, BtVec end);
BtSegment bt_segment_conic (BtVec start, BtVec apex, BtVec end, double q);
BtSegment bt_segment_cubic (BtVec start, BtVec handle0, BtVec handle1, BtVec end);
BtSegment bt_segment_hermite (BtVec start, BtVec velocity0, BtVec end, BtVec velocity1);

BtVec bt_segment_point (const BtSegment *segment, double t);
BtJet bt_segment_jet (const BtSegment *segment, double t);

/* Sound even where the speed is zero: it then looks a little way into the segment. */
BtPose bt_segment_pose (const BtSegment *segment, double t);

/* The curvature in space times the binormal; zero where the speed is. */
BtVec bt_segment_curvature_vector (const BtSegment *segment, double t);

/* The point and its derivatives, in order. */
void bt_segment_derivatives (const BtSegment *segment, double t, BtVec out[BT_MAX_DERIVATIVE + 1]);

BtSegment bt_segment_subsegment (const BtSegment *segment, double from, double to);
BtSegment bt_segment_reversed (const BtSegment *segment);
BtSegment bt_segment_elevated (const BtSegment *segment, int degree);

/* The box round the control points, which holds the segment. */
BtBox bt_segment_control_box (const BtSegment *segment);

/* The length of the control polygon, which the segment's own never exceeds. */
double bt_segment_polygon_length (const BtSegment *segment);

/* A distance too small to tell from the rounding in its control points. */
double bt_segment_rounding_error (const BtSegment *segment);

/* How far the control points, and so the segment, stray from the chord. */
double bt_segment_flatness (const BtSegment *segment);

bool bt_segment_is_straight (const BtSegment *segment);
bool bt_segment_is_polynomial (const BtSegment *segment);
