#include "geometry/bt-extremes.h"

#define BISECTIONS 32

/* As a share of the speed: less along an axis is rounding. */
#define LEVEL 1e-9

/* -1, 0 or 1. */
static int
way_at (const BtSegment *segment, int axis, double t)
{
  BtVec velocity = bt_segment_jet (segment, t).velocity;
  double own = bt_coordinate_of (velocity, axis);

  return bt_square (own) > bt_square (LEVEL) * bt_dot (velocity, velocity) ? (own > 0) - (own < 0)
                                                                           : 0;
}

/* A curve turns back no more often than its control polygon. */
static bool
may_turn (const BtSegment *segment, int axis)
{
  bool rises = false;
  bool falls = false;

  for (int i = 0; i < segment->degree; i++) {
    double step = bt_coordinate_of (
        bt_sub (segment->controls[i + 1].point, segment->controls[i].point), axis);

    rises |= step > 0;
    falls |= step < 0;
  }
  return rises && falls;
}

static double
bisect (const BtSegment *segment, int axis, double low, double high, int way)
{
  for (int i = 0; i < BISECTIONS; i++) {
    double middle = (low + high) / 2;
    int own = way_at (segment, axis, middle);

    if (own == 0)
      return middle;
    *(own == way ? &low : &high) = middle;
  }
  return (low + high) / 2;
}

int
bt_segment_extremes (const BtSegment *segment, int axis, double parameters[BT_MAX_EXTREMES])
{
  int steps = may_turn (segment, axis) ? bt_square (segment->degree) * 2 : -1;
  int count = 0;
  int way = 0;
  double before = 0;

  for (int i = 0; i <= steps && count < BT_MAX_EXTREMES; i++) {
    double t = (double) i / steps;
    int own = way_at (segment, axis, t);

    if (own == 0)
      continue;
    if (own == -way)
      parameters[count++] = bisect (segment, axis, before, t, way);
    way = own;
    before = t;
  }
  return count;
}
