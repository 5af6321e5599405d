/* A position is a segment's index and its parameter, added up. On a closed path it may go on into a
 * second lap. */

#include "geometry/bt-few-cubics.h"

#include "geometry/bt-cubics.h"
#include "geometry/bt-extremes.h"
#include "numeric/bt-index.h"

/* In radians: a smaller turn at a joint is the rounding of an imported smooth one. */
#define LEAST_KINK 2e-3

/* A tangent this near an axis lies along it, and two positions this near each other are one. */
#define LEVEL 1e-6
#define SAME_POSITION 1e-6

typedef struct {
  double position;
  BtVec point;
  bool is_break; /* a corner, or the end of a straight edge */
} Stop;

static BtSegment
segment_at (const BtPath *path, int index)
{
  return bt_path_segment (path, bt_wrap (index, bt_path_segment_count (path)));
}

static bool
breaks_before (const BtPath *path, int index)
{
  BtSegment before = segment_at (path, index - 1);
  BtSegment after = segment_at (path, index);
  bool is_straight = bt_segment_is_straight (&before);

  if (is_straight != bt_segment_is_straight (&after))
    return true;

  BtSegment both = bt_segment_conic (bt_segment_start (&before), bt_segment_end (&before),
                                     bt_segment_end (&after), 1);
  double kink =
      bt_angle_between (bt_segment_pose (&before, 1).tangent, bt_segment_pose (&after, 0).tangent);

  return kink > LEAST_KINK || (is_straight && !bt_segment_is_straight (&both));
}

/* Every joint and every extreme of a segment, between which the path is monotonic. */
static GArray *
list_stops (const BtPath *path)
{
  GArray *stops = g_array_new (FALSE, FALSE, sizeof (Stop));

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);
    double xs[BT_MAX_EXTREMES], ys[BT_MAX_EXTREMES];
    int x_count = bt_segment_extremes (&segment, 0, xs);
    int y_count = bt_segment_extremes (&segment, 1, ys);

    g_array_append_vals (
        stops,
        &(Stop) { i, bt_segment_start (&segment),
                  (i == 0 && !bt_path_is_closed (path)) || breaks_before (path, i) },
        1);
    for (int x = 0, y = 0; x < x_count || y < y_count;) {
      double t = y == y_count || (x < x_count && xs[x] < ys[y]) ? xs[x++] : ys[y++];

      if (t > SAME_POSITION && t < 1 - SAME_POSITION)
        g_array_append_vals (stops, &(Stop) { i + t, bt_segment_point (&segment, t) }, 1);
    }
  }
  return stops;
}

/* Makes a closed path's stops run from a break, or else the leftmost, round to the same again. */
static void
go_round (GArray *stops, int lap)
{
  int count = (int) stops->len;
  int first = 0;

  for (int i = 0; i < count && !g_array_index (stops, Stop, first).is_break; i++)
    if (g_array_index (stops, Stop, i).is_break ||
        g_array_index (stops, Stop, i).point.x < g_array_index (stops, Stop, first).point.x)
      first = i;
  g_array_index (stops, Stop, first).is_break = true;
  for (int i = 0; i <= first; i++) {
    Stop again = g_array_index (stops, Stop, i);

    again.position += lap;
    g_array_append_val (stops, again);
  }
  g_array_remove_range (stops, 0, first);
}

/* Flags the stops between two breaks at which one coordinate turns back by more than `least`:
 * less is only wavering. */
static void
flag_extremes (const Stop *stops, int count, int axis, double least, bool *flags)
{
  int furthest = 0;
  int way = 0;

  for (int i = 1; i < count; i++) {
    double beyond = bt_coordinate_of (bt_sub (stops[i].point, stops[furthest].point), axis);

    if (way * beyond > 0) {
      furthest = i;
    } else if (fabs (beyond) > least) {
      flags[furthest] = true;
      way = beyond > 0 ? 1 : -1;
      furthest = i;
    }
  }
}

/* The parts of segments between two cuts, which are fitted as one curve whose parameter is roughly
 * its length. */
typedef struct {
  BtPath *parts;
  GArray *starts; /* of double: for each part, and last the end */
} Stretch;

static BtPose
pose_of_stretch (gconstpointer data, double along)
{
  const Stretch *stretch = data;
  const double *starts = (const double *) stretch->starts->data;
  int part = bt_find_interval (starts, 0, bt_path_segment_count (stretch->parts) - 1, along);
  BtPose pose = bt_path_pose (
      stretch->parts,
      (BtPathLocation) {
          part, CLAMP ((along - starts[part]) / (starts[part + 1] - starts[part]), 0, 1) });

  if (fmin (fabs (pose.tangent.x), fabs (pose.tangent.y)) < LEVEL)
    pose.tangent = bt_vec (round (pose.tangent.x), round (pose.tangent.y));
  return pose;
}

/* Returns whether cubics hold them all exactly. */
static bool
gather_parts (const Stretch *stretch, const BtPath *path, double from, double to)
{
  double length = 0;
  bool is_exact = true;

  g_array_append_val (stretch->starts, length);
  for (int i = (int) from; i < to; i++) {
    BtSegment part = segment_at (path, i);

    is_exact &= part.degree <= 3 && bt_segment_is_polynomial (&part);
    if (from > i || to < i + 1)
      part = bt_segment_subsegment (&part, fmax (from - i, 0), fmin (to - i, 1));
    if (!(length + bt_segment_polygon_length (&part) > length))
      continue;
    length += bt_segment_polygon_length (&part);
    bt_path_append (stretch->parts, &part, (BtProvenance) { 0 });
    g_array_append_val (stretch->starts, length);
  }
  return is_exact;
}

static void
add_stretch (BtPath *out, const BtPath *path, Stop from, Stop to, double tolerance)
{
  BtSegment first = segment_at (path, (int) from.position);

  if (bt_segment_is_straight (&first)) {
    BtSegment line = bt_segment_line (from.point, to.point);

    bt_path_append (out, &line, (BtProvenance) { 0 });
    return;
  }

  g_autoptr (BtPath) parts = bt_path_new (false);
  g_autoptr (BtPath) fitted = bt_path_new (false);
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (double));
  Stretch stretch = { parts, starts };
  bool is_exact = gather_parts (&stretch, path, from.position, to.position);
  int count = bt_path_segment_count (parts);

  if (count > is_exact)
    bt_fit_few_cubics (fitted, pose_of_stretch, &stretch, (const double *) starts->data, count,
                       fmax (tolerance, bt_segment_rounding_error (&first)));
  if (!is_exact || (count > 1 && bt_path_segment_count (fitted) < count)) {
    bt_path_append_range (out, fitted, 0, bt_path_segment_count (fitted));
    return;
  }
  for (int i = 0; i < count; i++) {
    BtSegment part = bt_path_segment (parts, i);

    bt_append_as_cubics (out, &part, tolerance);
  }
}

void
bt_append_as_few_cubics (BtPath *out, const BtPath *path, double tolerance)
{
  if (bt_path_segment_count (path) == 0)
    return;

  g_autoptr (GArray) list = list_stops (path);

  if (bt_path_is_closed (path))
    go_round (list, bt_path_segment_count (path));
  else
    g_array_append_vals (list, &(Stop) { bt_path_segment_count (path), bt_path_end (path), true },
                         1);

  const Stop *stops = (const Stop *) list->data;
  g_autofree bool *is_extreme = g_new0 (bool, list->len);

  for (int start = 0, i = 1; i < (int) list->len; i++) {
    for (int axis = 0; axis < 2 && stops[i].is_break; axis++)
      flag_extremes (stops + start, i - start + 1, axis, tolerance, is_extreme + start);
    start = stops[i].is_break ? i : start;
  }
  for (int start = 0, i = 1; i < (int) list->len; i++) {
    if (!stops[i].is_break && !is_extreme[i])
      continue;
    add_stretch (out, path, stops[start], stops[i], tolerance);
    start = i;
  }
}
