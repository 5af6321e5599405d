#include "regions/bt-slice-fit.h"

#include "geometry/bt-cubics.h"

/* The cubics' share of the tolerance. The rest is for crossings too shallow to be seen, so more
 * would break the tolerance there; less takes more cubics. */
#define FITTING_SHARE 0.55

/* A corner that turns further, in radians, stays round: its mitre would stick out by almost four
 * times the distance. That is about SVG's default mitre limit. */
#define WIDEST_MITRE (150 * G_PI / 180)

/* A mitre's tip may be nearer to a generator than to its corner by this share of the tolerance. */
#define ROUNDING 1e-3

/* In quarter turns. It keeps a right angle that is rounded up from becoming two arcs. */
#define SWEEP_ROUNDING 1e-9

/* Consecutive steps of one kind. */
typedef struct {
  const BtRawRing *ring;
  const BtGenerator *generator;
  int first, last; /* the steps */
  double from, to; /* the positions, within those */
} StepRange;

static BtPose
pose_at (gconstpointer data, double position)
{
  const StepRange *range = data;
  int step = CLAMP ((int) floor (position), range->first, range->last);

  return bt_generator_offset_in (range->generator, step, position - step, range->ring->distance);
}

static BtProvenance
provenance_of (const StepRange *range)
{
  const BtGenerator *generator = range->generator;
  int segment = bt_generator_step (generator, range->first)->segment;

  return (BtProvenance) {
    .origin = { generator->source, bt_path_provenance (generator->path, segment).origin.segment }
  };
}

static void
add_line (const StepRange *range, BtVec from, BtVec to, BtPath *out)
{
  BtSegment line = bt_segment_line (from, to);

  bt_path_append (out, &line, provenance_of (range));
}

/* The parameter or, on a pivot, the heading. */
static double
value_at (const StepRange *range, int index, double position)
{
  const BtGeneratorStep *step = bt_generator_step (range->generator, index);

  return bt_mix (step->from, step->to, position - index);
}

static bool
is_pivot (const BtGenerator *generator, int index)
{
  return bt_generator_step (generator, index)->kind == BT_STEP_PIVOT;
}

/* A corner that is trimmed, or whose tip might meet the rest of the ring, stays round. */
static bool
add_mitre (const StepRange *range, double sweep, BtPath *out)
{
  const BtRawRing *ring = range->ring;
  BtPose start = pose_at (range, range->from);
  BtVec tip = bt_add_scaled (start.point, start.tangent, ring->distance * tan (sweep / 2));
  double least = ring->distance / cos (sweep / 2) - ROUNDING * ring->tolerance;
  bool is_whole = range->from == range->first && range->to == range->last + 1 &&
                  !is_pivot (range->generator, range->first - 1) &&
                  !is_pivot (range->generator, range->last + 1);

  if (!is_whole || sweep > WIDEST_MITRE || bt_raw_ring_clearance (ring, tip, least) < least)
    return false;
  add_line (range, start.point, tip, out);
  add_line (range, tip, pose_at (range, range->to).point, out);
  return true;
}

/* An arc that has shrunk to a point, or past it, is left out. */
static void
add_arcs (const StepRange *range, double sweep, BtPath *out)
{
  int count = (int) ceil (sweep / G_PI_2 - SWEEP_ROUNDING);

  for (int i = 0; i < count; i++) {
    BtPose start = pose_at (range, bt_mix (range->from, range->to, (double) i / count));
    BtVec end = pose_at (range, bt_mix (range->from, range->to, (i + 1.0) / count)).point;
    BtSegment arc = bt_segment_arc (start.point, start.tangent, end);

    if (bt_dot (bt_sub (end, start.point), start.tangent) > ROUNDING * range->ring->tolerance)
      bt_path_append (out, &arc, provenance_of (range));
  }
}

static void
add_corner (const StepRange *range, BtPath *out)
{
  double sweep =
      value_at (range, range->first, range->from) - value_at (range, range->last, range->to);

  if (!range->ring->mitred || !add_mitre (range, sweep, out))
    add_arcs (range, sweep, out);
}

static void
add_own_fragment (const StepRange *range, BtPath *out)
{
  BtSegment whole = bt_path_segment (range->generator->path,
                                     bt_generator_step (range->generator, range->first)->segment);
  BtSegment fragment = bt_segment_subsegment (&whole, value_at (range, range->first, range->from),
                                              value_at (range, range->last, range->to));

  bt_path_append (out, &fragment, provenance_of (range));
}

/* Returns the error. */
static double
add_range (const StepRange *range, BtPath *out)
{
  BtStepKind kind = bt_generator_step (range->generator, range->first)->kind;
  BtPose start = pose_at (range, range->from);
  BtPose end = pose_at (range, range->to);

  if (kind == BT_STEP_PIVOT)
    add_corner (range, out);
  else if (kind == BT_STEP_STRAIGHT)
    add_line (range, start.point, end.point, out);
  else if (range->ring->distance == 0)
    add_own_fragment (range, out);
  else if (kind == BT_STEP_CIRCULAR)
    add_arcs (range, bt_angle_between (start.tangent, end.tangent), out);
  else
    return bt_fit_cubics (out, pose_at, range, range->from, range->to,
                          FITTING_SHARE * range->ring->tolerance, provenance_of (range));
  return 0;
}

/* Cubics run on from one segment to the next, and what is exact does not. */
static bool
continues (const BtRawRing *ring, const BtGenerator *generator, int index)
{
  const BtGeneratorStep *step = bt_generator_step (generator, index);
  const BtGeneratorStep *next = bt_generator_step (generator, index + 1);

  if (next->kind != step->kind)
    return false;
  return step->kind == BT_STEP_PIVOT || (step->kind == BT_STEP_CURVED && ring->distance > 0) ||
         (next->segment == step->segment && next->from > step->from);
}

double
bt_ring_fit_slice (const BtRawRing *ring, const BtSlice *slice, BtPath *out)
{
  double error = 0;

  for (int first = (int) floor (slice->from), last = first; first < slice->to; first = ++last) {
    while (last + 1 < slice->to && continues (ring, slice->generator, last))
      last++;

    StepRange range = { ring, slice->generator,          first,
                        last, fmax (first, slice->from), fmin (last + 1, slice->to) };

    error = fmax (error, add_range (&range, out));
  }
  return error;
}
