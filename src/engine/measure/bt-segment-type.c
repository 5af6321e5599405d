#include "measure/bt-segment-type.h"

/* Rounding must not turn a parabola into its neighbours, so it has a band to itself. */
#define PARABOLA_Q_SQUARED 1e-9
#define PARABOLA_DISCRIMINANT 1e-7
#define TYPE_SAMPLES 64
#define TYPE_ACCURACY 1e-5

double
bt_segment_q_squared (const BtSegment *segment)
{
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

  /* The affine curvature, times a positive factor. */
  bt_segment_derivatives (segment, t, r);
  double turning = bt_cross (r[1], r[2]);
  double gain = turning * (12 * bt_cross (r[2], r[3]) + 3 * bt_cross (r[1], r[4]));
  double loss = 5 * bt_square (bt_cross (r[1], r[3]));
  double on_a_circle = 9 * bt_square (turning * turning / bt_dot (r[1], r[1]));

  return type_of_sign (gain - loss, PARABOLA_DISCRIMINANT * on_a_circle);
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
