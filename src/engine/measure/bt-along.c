#include "measure/bt-along.h"

/* As a share of the path's length: a shorter fragment of a segment is rounding. */
#define SLIVER 1e-9

double
bt_along_wrap (const BtPath *path, const BtMeasures *measures, double arc_length)
{
  if (!bt_path_is_closed (path) || !(measures->length > 0))
    return CLAMP (arc_length, 0, measures->length);

  double rest = fmod (arc_length, measures->length);

  return rest < 0 ? rest + measures->length : rest;
}

BtPose
bt_along_pose (const BtPath *path, const BtMeasures *measures, double arc_length)
{
  return bt_path_pose (
      path, bt_measures_locate (measures, path, bt_along_wrap (path, measures, arc_length)));
}

/* Between two arc lengths that do not go round the seam. */
static void
append_between (BtPath *out, const BtPath *path, const BtMeasures *measures, double from, double to)
{
  const double *ends = measures->arc_lengths;
  double sliver = SLIVER * measures->length;
  BtPathLocation first = bt_measures_locate (measures, path, from);
  BtPathLocation last = bt_measures_locate (measures, path, to);

  for (int i = first.segment; i <= last.segment; i++) {
    BtSegment segment = bt_path_segment (path, i);
    double start = from > ends[i] + sliver ? first.t : 0;
    double end = to < ends[i + 1] - sliver ? last.t : 1;

    if (fmin (to, ends[i + 1]) - fmax (from, ends[i]) <= sliver)
      continue;
    if (end - start < 1)
      segment = bt_segment_subsegment (&segment, start, end);
    bt_path_append (out, &segment, (BtProvenance) { 0 });
  }
}

void
bt_along_append (BtPath *out, const BtPath *path, const BtMeasures *measures, double start,
                 double length)
{
  double from = bt_along_wrap (path, measures, start);

  append_between (out, path, measures, from, from + length);
  if (bt_path_is_closed (path) && from + length > measures->length)
    append_between (out, path, measures, 0, from + length - measures->length);
}
