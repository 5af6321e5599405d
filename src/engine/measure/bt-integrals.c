#include "measure/bt-integrals.h"

/* The 3-point rule must come this near the 7-point one, as a share of the polygon length; the
 * latter's own error is then far smaller. Less is slower, and more is less exact. */
#define QUADRATURE_AGREEMENT 1e-7
/* Bounds the halvings at a cusp, where the rules never agree. Fewer are less exact there. */
#define MAX_QUADRATURE_DEPTH 24
/* As a share of the segment's length. Much less is below the quadrature's own error; more spaces
 * points less evenly. */
#define ARC_LENGTH_ACCURACY 1e-10
/* Enough for bisection alone to attain that accuracy. */
#define MAX_NEWTON_STEPS 50

/* Gauss's 3-point rule and Kronrod's extension of it, on [-1, 1]. */
static const struct {
  double x, kronrod, gauss;
} rule[] = {
  { -0.9604912687080203, 0.1046562260264673, 0 },
  { -0.7745966692414834, 0.2684880898683334, 5.0 / 9 },
  { -0.4342437493468026, 0.4013974147759622, 0 },
  { 0, 0.4509165386584741, 8.0 / 9 },
  { 0.4342437493468026, 0.4013974147759622, 0 },
  { 0.7745966692414834, 0.2684880898683334, 5.0 / 9 },
  { 0.9604912687080203, 0.1046562260264673, 0 },
};

typedef struct {
  const BtSegment *segment;
  BtVec origin; /* from which the area is swept */
  double tolerance;
  BtIntegrals sum;
} Quadrature;

static void
integrate (Quadrature *q, double from, double to, int depth)
{
  double half = (to - from) / 2;
  BtIntegrals fine = { 0 };
  double coarse_length = 0;

  for (guint i = 0; i < G_N_ELEMENTS (rule); i++) {
    BtJet jet = bt_segment_jet (q->segment, from + half * (1 + rule[i].x));
    double squared = bt_dot (jet.velocity, jet.velocity);
    double speed = sqrt (squared);
    double weight = half * rule[i].kronrod;
    double turn = squared > 0 ? weight * bt_cross (jet.velocity, jet.acceleration) / squared : 0;

    coarse_length += half * rule[i].gauss * speed;
    fine.length += weight * speed;
    fine.area += weight * bt_cross (bt_sub (jet.point, q->origin), jet.velocity) / 2;
    fine.turning += fabs (turn);
    fine.signed_turning += turn;
  }

  /* A sharp hyperbola races through its ends, where both rules can miss it. */
  double chord =
      bt_distance (bt_segment_point (q->segment, from), bt_segment_point (q->segment, to));
  bool rough =
      fabs (fine.length - coarse_length) > q->tolerance || fine.length < chord - q->tolerance;

  if (rough && depth < MAX_QUADRATURE_DEPTH) {
    integrate (q, from, from + half, depth + 1);
    integrate (q, from + half, to, depth + 1);
    return;
  }
  q->sum.length += fine.length;
  q->sum.area += fine.area;
  q->sum.turning += fine.turning;
  q->sum.signed_turning += fine.signed_turning;
}

BtIntegrals
bt_segment_integrals (const BtSegment *segment, double t)
{
  BtVec start = bt_segment_start (segment);
  Quadrature q = { segment, start,
                   QUADRATURE_AGREEMENT * bt_segment_polygon_length (segment) +
                       BT_POINT_ROUNDING * bt_norm (start) };

  integrate (&q, 0, t, 0);
  return q.sum;
}

/* Newton's method, kept inside a shrinking bracket. */
double
bt_segment_parameter_at (const BtSegment *segment, double wanted, double whole)
{
  double low = 0;
  double high = 1;
  double t = whole > 0 ? CLAMP (wanted / whole, 0, 1) : 0;

  for (int step = 0; step < MAX_NEWTON_STEPS && t > 0 && t < 1; step++) {
    double excess = bt_segment_integrals (segment, t).length - wanted;

    if (fabs (excess) <= ARC_LENGTH_ACCURACY * whole)
      break;
    if (excess > 0)
      high = t;
    else
      low = t;
    t -= excess / bt_norm (bt_segment_jet (segment, t).velocity);
    if (!(t > low && t < high))
      t = (low + high) / 2;
  }
  return t;
}
