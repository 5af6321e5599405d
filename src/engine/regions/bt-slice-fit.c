#include "regions/bt-slice-fit.h"

#include "geometry/bt-cubics.h"

/* The cubics' share of the tolerance. The rest is for crossings too shallow to be seen, so more
 * would break the tolerance there; less takes more cubics. */
#define FITTING_SHARE 0.6

/* A corner that turns further, in radians, stays round: its mitre would stick out by almost four
 * times the distance. That is about SVG's default mitre limit. */
#define WIDEST_MITRE (150 * G_PI / 180)

/* In quarter turns. It keeps a right angle that is rounded up from becoming two arcs. */
#define SWEEP_ROUNDING 1e-9

/* Consecutive steps of one kind. */
typedef struct {
  const BtRingInput *ring;
  const BtGenerator *generator;
  int first, last; /* the steps */
  double from, to; /* the positions, within those */
} StepRange;

static BtPose
pose_at (gconstpointer data, double position)
{
  const StepRange *range = data;
  int step = CLAMP ((int) position, range->first, range->last);

  return bt_generator_offset_in (range->generator, step, position - step, range->ring->distance);
}

static void
add_line (BtPath *out, BtVec from, BtVec to, bool corner)
{
  BtSegment line = bt_segment_line (from, to);

  bt_path_append (out, &line, (BtProvenance){ .corner = corner });
}

/* Where the tangents at the ends of an arc round a corner meet. */
static BtVec
apex_of (const StepRange *range, BtPose start, double sweep)
{
  return bt_add_scaled (start.point, start.tangent, range->ring->distance * tan (sweep / 2));
}

static double
heading_at (const StepRange *range, int index, double position)
{
  const BtGeneratorStep *step = bt_generator_step (range->generator, index);

  return bt_mix (step->from, step->to, position - index);
}

/* A corner that is trimmed, or whose tip might meet the rest of the ring, stays round. */
static bool
add_mitre (const StepRange *range, double sweep, BtPath *out)
{
  BtPose start = pose_at (range, range->from);
  BtVec tip = apex_of (range, start, sweep);
  bool is_whole = range->from == range->first && range->to == range->last + 1;

  if (!range->ring->mitred || !is_whole || sweep > WIDEST_MITRE ||
      !bt_ring_clears (range->ring, tip, range->ring->distance / cos (sweep / 2)))
    return false;
  add_line (out, start.point, tip, false);
  add_line (out, tip, pose_at (range, range->to).point, true);
  return true;
}

static void
add_corner (const StepRange *range, BtPath *out)
{
  double sweep =
      heading_at (range, range->first, range->from) - heading_at (range, range->last, range->to);
  int count = (int) ceil (sweep / G_PI_2 - SWEEP_ROUNDING);

  if (add_mitre (range, sweep, out))
    return;
  for (int i = 0; i < count; i++) {
    BtPose start = pose_at (range, bt_mix (range->from, range->to, (double) i / count));
    BtPose end = pose_at (range, bt_mix (range->from, range->to, (i + 1.0) / count));
    BtSegment arc = bt_segment_conic (start.point, apex_of (range, start, sweep / count), end.point,
                                      cos (sweep / count / 2));

    bt_path_append (out, &arc, (BtProvenance){ 0 });
  }
}

static bool
continues (const BtGenerator *generator, int index)
{
  BtStepKind kind = bt_generator_step (generator, index)->kind;

  return kind != BT_STEP_STRAIGHT && bt_generator_step (generator, index + 1)->kind == kind;
}

void
bt_ring_fit_slice (const BtRingInput *ring, const BtSlice *slice, BtPath *out)
{
  g_return_if_fail (slice->from >= 0 && slice->to <= slice->generator->offset_steps);

  for (int first = (int) slice->from, last = first; first < slice->to; first = ++last) {
    while (last + 1 < slice->to && continues (slice->generator, last))
      last++;

    StepRange range = { ring, slice->generator,          first,
                        last, fmax (first, slice->from), fmin (last + 1, slice->to) };
    BtStepKind kind = bt_generator_step (slice->generator, first)->kind;

    if (kind == BT_STEP_PIVOT)
      add_corner (&range, out);
    else if (kind == BT_STEP_STRAIGHT)
      add_line (out, pose_at (&range, range.from).point, pose_at (&range, range.to).point, false);
    else
      bt_fit_cubics (out, pose_at, &range, range.from, range.to, FITTING_SHARE * ring->tolerance,
                     (BtProvenance){ 0 });
  }
}
