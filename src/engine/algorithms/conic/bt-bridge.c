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
 * those of a polynomial of even speed to those of the nearest conic. */

#include "algorithms/conic/bt-bridge.h"

/* A bridge slows down at a tight end, so that curvature × speed² / arc length stays under this.
 * More throws its control points wide; less crowds the bend into the end. */
#define MAX_END_ACCELERATION 5.0
/* Below this share of the chord, the velocity in the middle says little of the direction, and
 * the slower bt_segment_pose() is asked. A smaller limit would trust rounding. */
#define MIN_SPEED 1e-6

/* The freedom left in a bridge once its ends are fixed. */
typedef struct {
  double q;
  double speed[2];        /* at the start and the end */
  double acceleration[2]; /* along the tangent, toward the other end */
} BridgeShape;

static inline BridgeShape
bridge_shape (const BtPosePair *pair)
{
  double cosines[2] = { bt_dot (pair->start->tangent, pair->chord),
                        bt_dot (pair->end->tangent, pair->chord) };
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
    double conic_acceleration = 2 * pair->length * cosines[i] + 2 * conic_speed * (1 - 2 * pair->q);

    shape.speed[i] = bt_mix (even_speed, conic_speed, pair->suitability);
    shape.acceleration[i] = conic_acceleration * pair->suitability;
  }
  return shape;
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
  controls[0] = (BtControlPoint){ bt_vec (0, 0), 1 };
  controls[1] = (BtControlPoint){ bt_scale (ahead, 0.2 * speed), bt_mix (1, shape->q, 0.4) };
  controls[2] = (BtControlPoint){ bt_add_scaled (bt_scale (ahead, forward),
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

  return (BtPose){ bt_add (pair->start->point, bt_add_scaled (point, offset, 0.5)), tangent,
                   bt_cross (tangent, acceleration) * bt_square (inverse_speed) * (1 + shape.q) /
                       2 };
}
