/* The geometry of one stretch of an offset. */

#include "geometry/bt-cubics.h"
#include "regions/bt-trim.h"

/* The rest of the tolerance is for crossings too shallow to be seen. */
#define FITTING_SHARE 0.6

/* A sharper corner stays round: its mitre would reach almost four times the distance. */
#define WIDEST_MITRE (150 * G_PI / 180)

/* Steps of one kind. */
typedef struct {
  const BtRingInput *ring;
  const BtRail *rail;
  int first, last;
  double from, to;
} Part;

static BtPose
pose_at (gconstpointer data, double location)
{
  const Part *part = data;
  int step = CLAMP ((int) location, part->first, part->last);

  return bt_rail_offset_in (part->rail, step, location - step, part->ring->distance);
}

static void
add_line (BtPath *out, BtVec from, BtVec to, bool corner)
{
  BtSegment line = bt_segment_line (from, to);

  bt_path_append (out, &line, (BtProvenance){ .corner = corner });
}

static BtVec
apex_of (const Part *part, BtPose start, double sweep)
{
  return bt_add_scaled (start.point, start.tangent, part->ring->distance * tan (sweep / 2));
}

static double
heading_at (const Part *part, int index, double location)
{
  const BtStep *step = bt_rail_step (part->rail, index);

  return bt_mix (step->from, step->to, location - index);
}

/* A corner that is trimmed, or whose tip another part of the ring might reach, stays round. */
static bool
add_mitre (const Part *part, double sweep, BtPath *out)
{
  BtPose start = pose_at (part, part->from);
  BtVec tip = apex_of (part, start, sweep);
  bool is_whole = part->from == part->first && part->to == part->last + 1;

  if (!part->ring->mitred || !is_whole || sweep > WIDEST_MITRE ||
      !bt_ring_clears (part->ring, tip, part->ring->distance / cos (sweep / 2)))
    return false;
  add_line (out, start.point, tip, false);
  add_line (out, tip, pose_at (part, part->to).point, true);
  return true;
}

static void
add_corner (const Part *part, BtPath *out)
{
  const double rounding = 1e-9;
  double sweep =
      heading_at (part, part->first, part->from) - heading_at (part, part->last, part->to);
  int count = (int) ceil (sweep / G_PI_2 - rounding);

  if (add_mitre (part, sweep, out))
    return;
  for (int i = 0; i < count; i++) {
    BtPose start = pose_at (part, bt_mix (part->from, part->to, (double) i / count));
    BtPose end = pose_at (part, bt_mix (part->from, part->to, (i + 1.0) / count));
    BtSegment arc = bt_segment_conic (start.point, apex_of (part, start, sweep / count), end.point,
                                      cos (sweep / count / 2));

    bt_path_append (out, &arc, (BtProvenance){ 0 });
  }
}

static bool
continues (const BtRail *rail, int index)
{
  BtStepKind kind = bt_rail_step (rail, index)->kind;

  return kind != BT_STEP_STRAIGHT && bt_rail_step (rail, index + 1)->kind == kind;
}

void
bt_ring_fit_stretch (const BtRingInput *ring, const BtStretch *stretch, BtPath *out)
{
  for (int first = (int) stretch->from, last = first; first < stretch->to; first = ++last) {
    while (last + 1 < stretch->to && continues (stretch->rail, last))
      last++;

    Part part = {
      ring, stretch->rail, first, last, fmax (first, stretch->from), fmin (last + 1, stretch->to)
    };
    BtStepKind kind = bt_rail_step (stretch->rail, first)->kind;

    if (kind == BT_STEP_PIVOT)
      add_corner (&part, out);
    else if (kind == BT_STEP_STRAIGHT)
      add_line (out, pose_at (&part, part.from).point, pose_at (&part, part.to).point, false);
    else
      bt_fit_cubics (out, pose_at, &part, part.from, part.to, FITTING_SHARE * ring->tolerance,
                     (BtProvenance){ 0 });
  }
}
