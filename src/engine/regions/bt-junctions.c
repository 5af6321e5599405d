/* Newton's method on the two tangents, with each step taken only if it narrows the gap. It reaches
 * a crossing in a few steps, and halves the way to a point of contact in each. */

#include "regions/bt-junctions.h"

/* As shares of the tolerance. A gap of the first is closed; near a point of contact, the way that
 * is left goes with its square root. A slice shorter than the second is nothing. A junction may be
 * too near a third offset by the last. */
#define CLOSED 1e-11
#define NOTHING 1e-3
#define TRESPASS 0.3

/* Where two offsets coincide, their tangents cross anywhere. So one move stays within a few steps
 * of a generator, and within the way to a point of contact on a radius of so many tolerances. Lower
 * limits take more moves to reach a sharp tip. */
#define STEPS_IN_A_MOVE 8
#define LARGEST_RADIUS 1e7

/* These bound the work where two offsets come near and do not meet. */
#define MAX_STEPS 40
#define MAX_SHORTENINGS 3
#define SLIDES 2

/* The end of one slice, and the start of the next. */
typedef struct {
  const BtGenerator *generators[2];
  double positions[2];
  BtPose poses[2];
} Junction;

static double
gap_of (const Junction *junction)
{
  return bt_distance (junction->poses[0].point, junction->poses[1].point);
}

static double
step_length (const BtRawRing *ring, const BtGenerator *generator, int step)
{
  return bt_distance (bt_generator_vertex (generator, step, ring->distance),
                      bt_generator_vertex (generator, step + 1, ring->distance));
}

/* The position about so far along the offset, or back; but it stops at a fold. */
static double
position_along (const BtRawRing *ring, const BtGenerator *generator, double position, double length)
{
  int direction = length > 0 ? 1 : -1;
  int step = length > 0 ? (int) floor (position) : (int) ceil (position) - 1;
  double left = fabs (length);

  for (int taken = 0; taken < STEPS_IN_A_MOVE && left > 0; taken++) {
    if (bt_generator_folds (generator, step, ring->chart_distance))
      break;

    double whole = step_length (ring, generator, step);
    double end = direction > 0 ? step + 1 : step;
    double room = fabs (end - position) * whole;

    if (left < room)
      return position + direction * left / whole;
    left -= room;
    position = end;
    step += direction;
  }
  return position;
}

static Junction
moved (const BtRawRing *ring, Junction junction, int side, double length)
{
  const BtGenerator *generator = junction.generators[side];

  junction.positions[side] = position_along (ring, generator, junction.positions[side], length);
  junction.poses[side] = bt_raw_ring_pose (ring, generator, junction.positions[side]);
  return junction;
}

/* Slides each end towards the other's foot. */
static Junction
slid (const BtRawRing *ring, Junction junction)
{
  for (int i = 0; i < 2 * SLIDES; i++) {
    int side = 1 - i % 2;
    BtVec gap = bt_sub (junction.poses[1 - side].point, junction.poses[side].point);
    Junction trial = moved (ring, junction, side, bt_dot (gap, junction.poses[side].tangent));

    if (gap_of (&trial) < gap_of (&junction))
      junction = trial;
  }
  return junction;
}

static bool
take_newton_step (const BtRawRing *ring, Junction *junction)
{
  const BtPose *poses = junction->poses;
  BtVec gap = bt_sub (poses[1].point, poses[0].point);
  double sine = bt_cross (poses[0].tangent, poses[1].tangent);
  double least_sine = sqrt (bt_norm (gap) / (LARGEST_RADIUS * ring->tolerance));
  double factor = copysign (1 / fmax (fabs (sine), least_sine), sine);

  for (int i = 0; i <= MAX_SHORTENINGS; i++) {
    Junction trial = moved (ring, *junction, 0, factor * bt_cross (gap, poses[1].tangent));

    trial = slid (ring, moved (ring, trial, 1, factor * bt_cross (gap, poses[0].tangent)));
    if (gap_of (&trial) < gap_of (junction)) {
      *junction = trial;
      return true;
    }
    factor /= 2;
  }
  return false;
}

/* At a very sharp tip the true crossing is far off, and something else may lie between. */
static bool
trespasses (const BtRawRing *ring, const Junction *start, const Junction *end)
{
  double least = ring->distance - TRESPASS * ring->tolerance;

  return bt_distance (start->poses[0].point, end->poses[0].point) > ring->tolerance &&
         bt_raw_ring_clearance (ring, end->poses[0].point, least) < least;
}

static void
refine (const BtRawRing *ring, BtSlice *before, BtSlice *after)
{
  Junction start =
      slid (ring, (Junction) { { before->generator, after->generator },
                               { before->to, after->from },
                               { bt_raw_ring_pose (ring, before->generator, before->to),
                                 bt_raw_ring_pose (ring, after->generator, after->from) } });
  Junction end = start;
  double closed = CLOSED * ring->tolerance + DBL_EPSILON * bt_norm (start.poses[0].point);

  for (int i = 0; i < MAX_STEPS && gap_of (&end) > closed; i++)
    if (!take_newton_step (ring, &end))
      break;
  if (trespasses (ring, &start, &end))
    end = start;
  before->to = end.positions[0];
  after->from = end.positions[1];
}

static bool
is_nothing (const BtRawRing *ring, const BtSlice *slice)
{
  double length = 0;

  for (int step = (int) floor (slice->from); step < slice->to; step++) {
    length += (fmin (step + 1, slice->to) - fmax (step, slice->from)) *
              step_length (ring, slice->generator, step);
    if (length > NOTHING * ring->tolerance)
      return false;
  }
  return true;
}

static void
refine_at (const BtRawRing *ring, GArray *slices, int index)
{
  int count = (int) slices->len;

  refine (ring, &g_array_index (slices, BtSlice, bt_wrap (index - 1, count)),
          &g_array_index (slices, BtSlice, bt_wrap (index, count)));
}

void
bt_refine_junctions (const BtRawRing *ring, GArray *slices)
{
  for (int i = 0; i < (int) slices->len; i++)
    refine_at (ring, slices, i);

  for (int i = 0; i < (int) slices->len;) {
    if (!is_nothing (ring, &g_array_index (slices, BtSlice, i))) {
      i++;
      continue;
    }
    g_array_remove_index (slices, i);
    if (slices->len > 0)
      refine_at (ring, slices, i);
    i = MAX (i - 1, 0);
  }
}
