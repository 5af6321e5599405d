/* Quintic Hermite interpolation in homogeneous coordinates, over the conic's denominator
 * w = 1 + 2 (q - 1) t (1 - t). The construction is Batten's own.
 *
 * Take an end as the origin, with velocity v and acceleration a there. The numerator w r has the
 * derivatives v and a + 4 (q - 1) v, so its first three Bézier coefficients are
 *
 *   0,  v / 5  and  a / 20 + (q + 1) v / 5.
 *
 * The pose fixes the direction of v, and the normal component of a, κ |v|². That leaves q, the
 * speeds and the tangential accelerations. They are blended, by the pair's suitability, from
 * those of a polynomial of even speed to those of the nearest conic. For the taut method they start
 * instead from those of the conic that its law describes; see bt-taut-law.h. */

#include "algorithms/conic/bt-bridge.h"

/* A bridge slows down at a tight end, so that curvature × speed² / arc length stays under this.
 * More throws its control points wide; less crowds the bend into the end. */
#define MAX_END_ACCELERATION 5.0
/* The same for the taut method, over the chord. Only a pin reaches it; less would slow the ends of
 * a deep S, which then inflects three times. */
#define MAX_TAUT_END_ACCELERATION 8.0
/* Below this share of the chord, the velocity in the middle says little of the direction, and
 * the slower bt_segment_pose() is asked. A smaller limit would trust rounding. */
#define MIN_SPEED 1e-6
/* A taut pair whose ends do bend against its sense gets at least so many times that as slack. It
 * must be above 1; nearer 1, one end slows to a halt, and more lets the bridge inflect unasked. */
#define LEAST_SLACK 1.5
/* A taut bridge slows down at an end that is fuller than this. More lets it overshoot and inflect;
 * less crowds the bend into the end. */
#define MAX_FULLNESS 1.5
/* Toward half a turn the sine falls to nothing, and the law's conic to a sliver with a cusp. So
 * between these cosines it gives way to WIDE_SINE. The nearer they are, the faster a drag changes
 * the curve; a smaller sine makes a flatter loop. */
#define WIDE_NONE (-0.5)
#define WIDE_FULL (-0.95)
#define WIDE_SINE 0.8
/* But the sliver is right at a blade's tip, where a wider curve would be hollow. That is where the
 * cosine at the other end is above this, unless the sine at the tip is below that. */
#define NARROW_END 0.7
#define THINNEST_BLADE 0.01

/* The freedom left in a bridge once its ends are fixed. */
typedef struct {
  double q;
  double speed[2];        /* at the start and the end */
  double acceleration[2]; /* along the tangent, toward the other end */
} BridgeShape;

/* Toward the other end, of a conic with this speed there. */
static inline double
conic_acceleration (const BtPosePair *pair, double cosine, double speed, double q)
{
  return 2 * pair->length * cosine + 2 * speed * (1 - 2 * q);
}

/* The direction of half the angle. */
static inline BtVec
halve_angle (double cosine, double sine)
{
  return cosine > -1 ? bt_normalise (bt_vec (1 + cosine, sine)) : bt_vec (0, 1);
}

static inline BridgeShape
fair_shape (const BtPosePair *pair, const double cosines[2])
{
  double far_sines[2] = { fabs (pair->sin_beta), fabs (pair->sin_alpha) };
  double curvatures[2] = { fabs (pair->start->curvature), fabs (pair->end->curvature) };
  /* Snell's estimate of a circular arc's length. */
  double arc_length = 3 * pair->length / (2 + (cosines[0] + cosines[1]) / 2);
  BridgeShape shape = { .q = bt_mix (1, pair->q, pair->suitability) };

  for (int i = 0; i < 2; i++) {
    double even_speed = curvatures[i] * arc_length > MAX_END_ACCELERATION
                            ? sqrt (MAX_END_ACCELERATION * arc_length / curvatures[i])
                            : arc_length;
    double conic_speed = pair->speed * far_sines[i];

    shape.speed[i] = bt_mix (even_speed, conic_speed, pair->suitability);
    shape.acceleration[i] =
        conic_acceleration (pair, cosines[i], conic_speed, pair->q) * pair->suitability;
  }
  return shape;
}

/* A taut pair, as if it bent mainly to the left. */
typedef struct {
  double sines[2]; /* of α and β */
  double bends[2]; /* the sines that circles of the end curvatures would have */
  double slack;
  double mean; /* M in bt-taut-law.h */
  double q;    /* cos m */
} TautPair;

static inline double
wideness (double cosine)
{
  return bt_smoothstep (cosine, WIDE_NONE, WIDE_FULL);
}

static inline double
wide_sine (double sine, double cosine, double far_cosine)
{
  if (cosine >= WIDE_NONE)
    return sine;

  double room = MAX (bt_smoothstep (far_cosine, NARROW_END, 0),
                     bt_smoothstep (fabs (sine), THINNEST_BLADE, 0));

  return bt_mix (sine, WIDE_SINE, wideness (cosine) * room);
}

static inline TautPair
taut_pair (const BtPosePair *pair, const double cosines[2])
{
  double sense = pair->slack->sense;
  TautPair taut = { { wide_sine (sense * pair->sin_alpha, cosines[0], cosines[1]),
                      wide_sine (sense * pair->sin_beta, cosines[1], cosines[0]) },
                    { sense * pair->start->curvature * pair->length / 2,
                      sense * pair->end->curvature * pair->length / 2 } };
  BtVec first = halve_angle (cosines[0], taut.sines[0]);
  BtVec second = halve_angle (cosines[1], taut.sines[1]);
  double sin_mean = first.y * second.x + first.x * second.y;
  double against = -MIN (MIN (taut.sines[0], taut.sines[1]), MIN (taut.bends[0], taut.bends[1]));

  /* In a zigzag, an end that points backward needs room to turn, however straight the other is. */
  if (pair->slack->is_skew)
    against = MAX (against, wideness (MIN (cosines[0], cosines[1])));
  taut.slack = MAX (bt_pose_pair_slack (pair), LEAST_SLACK * against) + BT_IN_LINE;
  taut.mean = MAX (sin_mean, (taut.sines[0] + taut.sines[1]) / 2) + taut.slack;
  taut.q = MAX (first.x * second.x - first.y * second.y, BT_LOW_Q_FULL);
  return taut;
}

/* An end's fullness is its curvature over the one that the law gives it. A conic's third control
 * point would leave the triangle of the tangents if only the curvature changed, and the bridge
 * would inflect. So it slides along the line from the apex to the other end, by the fullness. */
static inline void
set_taut_end (BridgeShape *shape, const BtPosePair *pair, const TautPair *taut, int i,
              double cosine)
{
  double speed = MAX ((taut->sines[1 - i] + taut->slack) / taut->mean, MIN_SPEED);
  double fullness = (taut->bends[i] + taut->slack) * speed * speed / (taut->sines[i] + taut->slack);

  if (pair->suitability > 0) {
    double sines[2] = { pair->slack->sense * pair->sin_alpha, pair->slack->sense * pair->sin_beta };
    double conic_speed = pair->speed * fabs (sines[1 - i]) / pair->length;

    fullness =
        bt_mix (fullness, taut->bends[i] * conic_speed * conic_speed / sines[i], pair->suitability);
    speed = bt_mix (speed, conic_speed, pair->suitability);
  }

  double excess = MAX (fullness / MAX_FULLNESS,
                       2 * fabs (taut->bends[i]) * speed * speed / MAX_TAUT_END_ACCELERATION);

  if (excess > 1) {
    speed /= sqrt (excess);
    fullness /= excess;
  }

  double past_apex = pair->length * (cosine - speed / (2 * MAX (shape->q, 1)));

  shape->speed[i] = speed * pair->length;
  shape->acceleration[i] =
      conic_acceleration (pair, cosine, shape->speed[i], shape->q) - 2 * (1 - fullness) * past_apex;
}

static inline BridgeShape
taut_shape (const BtPosePair *pair, const double cosines[2])
{
  TautPair taut = taut_pair (pair, cosines);
  BridgeShape shape = { .q = bt_mix (taut.q, pair->q, pair->suitability) };

  for (int i = 0; i < 2; i++)
    set_taut_end (&shape, pair, &taut, i, cosines[i]);
  return shape;
}

static inline BridgeShape
bridge_shape (const BtPosePair *pair)
{
  double cosines[2] = { bt_dot (pair->start->tangent, pair->chord),
                        bt_dot (pair->end->tangent, pair->chord) };

  return pair->slack ? taut_shape (pair, cosines) : fair_shape (pair, cosines);
}

/* The three homogeneous control points at one end, from that end inward and with it as the
 * origin. `side` is 0 for the start and 1 for the end. */
static inline void
end_controls (const BtPosePair *pair, const BridgeShape *shape, int side,
              BtControlPoint controls[3])
{
  const BtPose *pose = side == 0 ? pair->start : pair->end;
  BtVec ahead = bt_scale (pose->tangent, side == 0 ? 1 : -1);
  double speed = shape->speed[side];
  double forward = 0.05 * shape->acceleration[side] + 0.2 * (shape->q + 1) * speed;
  double sideways = 0.05 * pose->curvature * speed * speed;

  /* The weights are 1, q, 1 raised to degree 5. */
  controls[0] = (BtControlPoint) { bt_vec (0, 0), 1 };
  controls[1] = (BtControlPoint) { bt_scale (ahead, 0.2 * speed), bt_mix (1, shape->q, 0.4) };
  controls[2] = (BtControlPoint) { bt_add_scaled (bt_scale (ahead, forward),
                                                  bt_left_perp (pose->tangent), sideways),
                                   bt_mix (1, shape->q, 0.6) };
}

BtSegment
bt_bridge_segment (const BtPosePair *pair)
{
  BridgeShape shape = bridge_shape (pair);
  BtControlPoint head[3], tail[3];
  BtSegment segment;

  end_controls (pair, &shape, 0, head);
  end_controls (pair, &shape, 1, tail);
  segment.degree = BT_BRIDGE_DEGREE;
  for (int i = 0; i < 3; i++) {
    segment.controls[i] = bt_from_homogeneous (head[i], pair->start->point);
    segment.controls[BT_BRIDGE_DEGREE - i] = bt_from_homogeneous (tail[i], pair->end->point);
  }
  return segment;
}

static inline BtVec
weighted_sum (const BtControlPoint controls[3], double near, double far)
{
  return bt_add_scaled (bt_scale (controls[1].point, near), controls[2].point, far);
}

/* The factors are the quintic Bernstein polynomials at ½, and their derivatives. There the
 * denominator is (1 + q) / 2 and stationary. The origin is the middle of the chord. */
BtPose
bt_bridge_middle (const BtPosePair *pair)
{
  BridgeShape shape = bridge_shape (pair);
  BtVec offset = bt_sub (pair->end->point, pair->start->point);
  double inverse = 2 / (1 + shape.q);
  BtControlPoint head[3], tail[3];

  end_controls (pair, &shape, 0, head);
  end_controls (pair, &shape, 1, tail);

  double chord_factor = (5 + 15 * head[1].weight + 10 * head[2].weight) / 16;
  BtVec point =
      bt_scale (bt_add (weighted_sum (head, 5, 10), weighted_sum (tail, 5, 10)), inverse / 32);
  BtVec velocity =
      bt_add_scaled (bt_scale (offset, chord_factor),
                     bt_sub (weighted_sum (tail, 15, 10), weighted_sum (head, 15, 10)), 1.0 / 16);
  BtVec acceleration =
      bt_add_scaled (bt_add (weighted_sum (head, 2.5, -5), weighted_sum (tail, 2.5, -5)), point,
                     4 * (shape.q - 1));
  double speed = bt_norm (velocity);

  if (!(speed > MIN_SPEED * pair->length)) {
    BtSegment segment = bt_bridge_segment (pair);

    return bt_segment_pose (&segment, 0.5);
  }

  double inverse_speed = 1 / speed;
  BtVec tangent = bt_scale (velocity, inverse_speed);

  return (BtPose) { bt_add (pair->start->point, bt_add_scaled (point, offset, 0.5)), tangent,
                    bt_cross (tangent, acceleration) * bt_square (inverse_speed) * (1 + shape.q) /
                        2 };
}
