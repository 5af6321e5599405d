#include "measure/bt-segment-type.h"

/* A parabola has a band to itself: in q², and in affine curvature as a share of the osculating
 * circle's. Narrower, rounding would make it flicker between its neighbours; wider, they would
 * be miscalled. */
#define PARABOLA_Q_SQUARED 1e-9
#define PARABOLA_DISCRIMINANT 1e-7
/* Samples of a segment in search of a change of type. More find shorter stretches, and take
 * longer. */
#define TYPE_SAMPLES 64
/* In t: how nearly a change is located. Less takes more bisections; more shows at high zoom. */
#define TYPE_ACCURACY 1e-5

double
bt_segment_q_squared (const BtSegment *segment)
{
  g_return_val_if_fail (segment->degree == 2, NAN);

  const BtControlPoint *c = segment->controls;

  return (c[1].weight / c[0].weight) * (c[1].weight / c[2].weight);
}

static BtSegmentType
type_of_sign (double ellipticity, double band)
{
  if (ellipticity > band)
    return BT_SEGMENT_ELLIPSE;
  return ellipticity < -band ? BT_SEGMENT_HYPERBOLA : BT_SEGMENT_PARABOLA;
}

BtSegmentType
bt_segment_type (const BtSegment *segment)
{
  if (bt_segment_is_straight (segment))
    return BT_SEGMENT_LINE;
  if (segment->degree == 2)
    return type_of_sign (1 - bt_segment_q_squared (segment), PARABOLA_Q_SQUARED);
  if (segment->degree == 3 && bt_segment_is_polynomial (segment))
    return BT_SEGMENT_CUBIC;
  return BT_SEGMENT_FREE_FORM;
}

BtSegmentType
bt_segment_type_at (const BtSegment *segment, double t)
{
  BtSegmentType whole = bt_segment_type (segment);
  BtVec r[BT_MAX_DERIVATIVE + 1];

  if (whole < BT_CONIC_TYPE_COUNT)
    return whole;

  /* With D = r′ × r″, the equi-affine curvature is 12 D (r″ × r‴) + 3 D (r′ × r⁗) - 5 (r′ × r‴)²
   * over 9 |D|^(8/3). It is positive on an ellipse, and negative on a hyperbola. */
  bt_segment_derivatives (segment, t, r);
  double turning = bt_cross (r[1], r[2]);
  double first_terms = turning * (12 * bt_cross (r[2], r[3]) + 3 * bt_cross (r[1], r[4]));
  double last_term = 5 * bt_square (bt_cross (r[1], r[3]));
  double on_a_circle = 9 * bt_square (turning * turning / bt_dot (r[1], r[1]));

  return type_of_sign (first_terms - last_term, PARABOLA_DISCRIMINANT * on_a_circle);
}

double
bt_segment_type_end (const BtSegment *segment, double t, BtSegmentType *type)
{
  double step = 1.0 / TYPE_SAMPLES;
  double same = fmin (t + step / 2, 1);

  *type = bt_segment_type_at (segment, same);
  if (bt_segment_type (segment) < BT_CONIC_TYPE_COUNT)
    return 1;

  while (same + step < 1 && bt_segment_type_at (segment, same + step) == *type)
    same += step;
  if (same + step >= 1)
    return 1;
  while (step > TYPE_ACCURACY) {
    step /= 2;
    if (bt_segment_type_at (segment, same + step) == *type)
      same += step;
  }
  return same;
}
