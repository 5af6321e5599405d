/* One rational Bézier segment: the only kind of geometry that leaves an algorithm. Its parameter
 * t runs from 0 to 1, and lengths are in the caller's unit. These functions run in inner loops,
 * and do not check their arguments. The methods are those of Farin, “Curves and Surfaces for
 * CAGD”. */
#pragma once

#include "geometry/bt-box.h"

#include <float.h>

/* Segments are values of a fixed size, so a higher limit would make every one larger. */
#define BT_MAX_DEGREE 9

/* The osculating conic needs four derivatives. */
#define BT_MAX_DERIVATIVE 4

/* The error of a computed control point, as a share of its distance from the origin. Tolerances
 * are kept above it: smaller, subdivision would chase rounding; larger, far drawings would lose
 * detail. */
#define BT_POINT_ROUNDING (16 * DBL_EPSILON)

typedef struct {
  BtVec point;
  double weight; /* positive */
} BtControlPoint;

typedef struct {
  int degree;                                 /* from 1 to BT_MAX_DEGREE */
  BtControlPoint controls[BT_MAX_DEGREE + 1]; /* only the first degree + 1 are set */
} BtSegment;

/* A point of a curve, with its first two derivatives by the parameter. */
typedef struct {
  BtVec point, velocity, acceleration;
} BtJet;

/* A point of a curve, with what its derivatives say that does not depend on the parameter. */
typedef struct {
  BtVec point;
  BtVec tangent;    /* of unit length */
  double curvature; /* 1 / radius; positive when turning left, seen from above */
} BtPose;

/* Rational curves are polynomial in homogeneous coordinates: the point times its weight. Taking
 * it from a nearby `origin` keeps precision far from (0, 0). */
static inline BtControlPoint
bt_to_homogeneous (BtControlPoint control, BtVec origin)
{
  return (BtControlPoint) { bt_scale (bt_sub (control.point, origin), control.weight),
                            control.weight };
}

/* The inverse, for the same origin. */
static inline BtControlPoint
bt_from_homogeneous (BtControlPoint homogeneous, BtVec origin)
{
  return (BtControlPoint) { bt_add_scaled (origin, homogeneous.point, 1 / homogeneous.weight),
                            homogeneous.weight };
}

/* a at t = 0 and b at t = 1, weight included. */
static inline BtControlPoint
bt_homogeneous_lerp (BtControlPoint a, BtControlPoint b, double t)
{
  return (BtControlPoint) { bt_lerp (a.point, b.point, t), bt_mix (a.weight, b.weight, t) };
}

/* factor × (to - from), weight included. */
static inline BtControlPoint
bt_homogeneous_difference (BtControlPoint from, BtControlPoint to, double factor)
{
  return (BtControlPoint) { bt_scale (bt_sub (to.point, from.point), factor),
                            (to.weight - from.weight) * factor };
}

/* The jet of a rational curve from its homogeneous value and two derivatives: the quotient rule. */
static inline BtJet
bt_jet_from_homogeneous (BtControlPoint value, BtControlPoint first, BtControlPoint second,
                         BtVec origin)
{
  double inverse = 1 / value.weight;
  BtVec point = bt_scale (value.point, inverse);
  BtVec velocity = bt_scale (bt_add_scaled (first.point, point, -first.weight), inverse);
  BtVec rest = bt_add_scaled (bt_add_scaled (second.point, velocity, -2 * first.weight), point,
                              -second.weight);

  return (BtJet) { bt_add (origin, point), velocity, bt_scale (rest, inverse) };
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

/* The projection onto the xy plane. */
static inline BtSegment
bt_segment_top_view (BtSegment segment)
{
  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i].point.z = 0;
  return segment;
}

/* Of degree 1. */
BtSegment bt_segment_line (BtVec start, BtVec end);

/* The quadratic with weights 1, q, 1, whose end tangents meet at `apex`. It is an ellipse for a
 * positive q under 1, a parabola at 1, and a hyperbola above. */
BtSegment bt_segment_conic (BtVec start, BtVec apex, BtVec end, double q);

/* The circular arc that leaves `start` along `tangent`, in the xy plane. `end` must lie ahead, so
 * that the arc is under half a circle. */
BtSegment bt_segment_arc (BtVec start, BtVec tangent, BtVec end);

/* The polynomial cubic with these control points. */
BtSegment bt_segment_cubic (BtVec start, BtVec handle0, BtVec handle1, BtVec end);

/* The polynomial cubic with these ends, and these derivatives by t there. */
BtSegment bt_segment_hermite (BtVec start, BtVec velocity0, BtVec end, BtVec velocity1);

/* By de Casteljau's algorithm. */
BtVec bt_segment_point (const BtSegment *segment, double t);

/* The point and its first two derivatives by t. */
BtJet bt_segment_jet (const BtSegment *segment, double t);

/* Where the speed is zero, the tangent and curvature are read a little way into the segment. A
 * segment that is one point has the tangent +x and no curvature. */
BtPose bt_segment_pose (const BtSegment *segment, double t);

/* The curvature in space times the binormal; zero where the speed is. */
BtVec bt_segment_curvature_vector (const BtSegment *segment, double t);

/* Writes the point and its derivatives by t, in order. */
void bt_segment_derivatives (const BtSegment *segment, double t, BtVec out[BT_MAX_DERIVATIVE + 1]);

/* The stretch between two parameters, as a segment of the same degree. */
BtSegment bt_segment_subsegment (const BtSegment *segment, double from, double to);

/* A stretch of a segment, between two of its parameters. */
typedef struct {
  BtSegment segment;
  double from, to;
  bool is_smallest; /* it is not halved, whatever is said of it */
} BtSubsegment;

/* Returns whether it has dealt with the stretch. */
typedef bool (*BtSubsegmentFunc) (const BtSubsegment *stretch, gpointer data);

/* Offers the segment to `take`, and then the halves of whatever that leaves, in order of travel and
 * down to so many halvings. */
void bt_segment_flatten (const BtSegment *segment, int depth, BtSubsegmentFunc take, gpointer data);

/* The same curve, travelled the other way. */
BtSegment bt_segment_reversed (const BtSegment *segment);

/* The same curve and parameter in a higher degree, up to BT_MAX_DEGREE. A degree that is not
 * higher gives a copy. */
BtSegment bt_segment_elevated (const BtSegment *segment, int degree);

/* The box round the control points, which holds the segment. */
BtBox bt_segment_control_box (const BtSegment *segment);

/* The length of the control polygon, which the segment's own never exceeds. */
double bt_segment_polygon_length (const BtSegment *segment);

/* A distance too small to tell from the rounding in its control points. */
double bt_segment_rounding_error (const BtSegment *segment);

/* How far the control points, and so the segment, stray from the chord. */
double bt_segment_flatness (const BtSegment *segment);

/* Whether its control points are on its chord, up to rounding. */
bool bt_segment_is_straight (const BtSegment *segment);

/* Whether it is a quadratic that follows a circle, as nearly as a file's digits could tell. */
bool bt_segment_is_circular (const BtSegment *segment);

/* Whether its weights are equal, up to rounding. */
bool bt_segment_is_polynomial (const BtSegment *segment);
