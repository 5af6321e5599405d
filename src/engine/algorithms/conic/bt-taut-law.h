/* The end curvatures that the taut method gives a span. The law is Batten's own.
 *
 * Take a span of chord L and slack μ that bends mainly to the left, and m = (α + β) / 2. With
 *
 *   A = sin α + μ,   B = sin β + μ,   M = sin m + μ,
 *
 * it starts with the curvature
 *
 *   κ₀ L = 2 A M² / B² - 2 μ,
 *
 * and ends with the same, A and B swapped. At μ = 0 that is exactly the conic of weight cos m,
 * which cannot inflect. For small angles it is that conic of A and B less a circle of μ, so its
 * curvature runs one way from end to end, and it inflects at most once. As μ grows it becomes the
 * guide spline's 4α - 2β. Circles are exact at any μ. A and B must be above 0. */
#pragma once

#include "algorithms/conic/bt-slack.h"

typedef struct {
  double value, slope;
} BtSine;

/* All are for the span as if it bent mainly to the left, and curvatures are times the chord. */
typedef struct {
  double curvature[2]; /* at the start and the end */
  double by_own[2];    /* its derivative by the angle at the same end */
  double by_other[2];  /* and by that at the other */
  double room[2];      /* A and B */
} BtSpanLaw;

/* In radians: up to here the series below gives the sine to the last bit. */
#define BT_SERIES_ANGLE 0.25

/* A curve of many nodes has only small angles, and calls of sin() would take a quarter of its
 * solve. The slope only steers Newton's method, and needs fewer digits. */
static inline BtSine
bt_sine_by_series (double angle)
{
  double z = angle * angle;
  double low = -1.0 / 6 + z * (1.0 / 120);
  double high = -1.0 / 5040 + z * (1.0 / 362880 - z * (1.0 / 39916800));

  return (BtSine) { angle + angle * z * (low + z * z * high), 1 + z * (z * (1.0 / 24) - 0.5) };
}

/* The sine, going on as its tangent line beyond ±`limit`, which is under π/2. */
static inline BtSine
bt_extended_sine (double angle, double limit)
{
  if (fabs (angle) < BT_SERIES_ANGLE)
    return bt_sine_by_series (angle);

  double inside = CLAMP (angle, -limit, limit);
  double slope = cos (inside);

  return (BtSine) { sin (inside) + slope * (angle - inside), slope };
}

/* From the sines of α, β and m. */
static inline BtSpanLaw
bt_span_law (BtSine alpha, BtSine beta, BtSine mean, double slack)
{
  const BtSine sines[2] = { alpha, beta };
  double m = mean.value + slack;
  BtSpanLaw law = { .room = { MAX (alpha.value + slack, BT_IN_LINE * BT_IN_LINE),
                              MAX (beta.value + slack, BT_IN_LINE * BT_IN_LINE) } };

  for (int i = 0; i < 2; i++) {
    BtSine own = sines[i];
    BtSine other = sines[1 - i];
    double inverse = 1 / law.room[1 - i];
    double ratio = m * inverse;
    double share = law.room[i] * inverse;

    /* In this form a large slack cancels before it is rounded, and none leaves only products. */
    law.curvature[i] = 2 * (own.value * ratio * ratio +
                            slack * inverse * (mean.value - other.value) * (ratio + 1));
    law.by_own[i] = 2 * ratio * (ratio * own.slope + share * mean.slope);
    law.by_other[i] = 2 * ratio * share * (mean.slope - 2 * ratio * other.slope);
  }
  return law;
}

/* The law of a conic of this weight: that with no slack, and sin (α + β) / 2w for M. Toward half a
 * turn, where the conic ends, M stays at this. */
#define BT_WIDEST_CONIC 3.1

static inline BtSpanLaw
bt_conic_law (double alpha, double beta, double weight)
{
  double turn = MIN (alpha + beta, BT_WIDEST_CONIC);

  return bt_span_law ((BtSine) { sin (alpha), cos (alpha) }, (BtSine) { sin (beta), cos (beta) },
                      (BtSine) { sin (turn) / (2 * weight), cos (turn) / weight }, 0);
}
