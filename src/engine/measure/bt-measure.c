#include "measure/bt-measure.h"

#include "measure/bt-match.h"

#define MAX_BOUNDS_DEPTH 28
#define BOUNDS_ACCURACY 1e-12

static bool
sticks_out (BtBox inner, BtBox outer)
{
  return inner.min.x < outer.min.x || inner.min.y < outer.min.y || inner.max.x > outer.max.x ||
         inner.max.y > outer.max.y;
}

/* Halves the segment wherever its hull promises more than the box already holds. */
static void
extend_bounds (BtBox *box, const BtSegment *segment, double slack, int depth)
{
  *box =
      bt_box_include (bt_box_include (*box, bt_segment_start (segment)), bt_segment_end (segment));
  if (depth == MAX_BOUNDS_DEPTH ||
      !sticks_out (bt_segment_hull (segment), bt_box_grow (*box, slack)))
    return;

  BtSegment first = bt_segment_slice (segment, 0, 0.5);
  BtSegment second = bt_segment_slice (segment, 0.5, 1);

  extend_bounds (box, &first, slack, depth + 1);
  extend_bounds (box, &second, slack, depth + 1);
}

static double
bounds_slack (const BtSegment *segment)
{
  return BOUNDS_ACCURACY * bt_segment_reach (segment) +
         BT_POINT_ROUNDING * bt_norm (bt_segment_start (segment));
}

/* Few segments reach beyond the box round all ends, so that comes first. */
static BtBox
bounds_of (const BtPath *path)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < bt_path_count (path); i++)
    box = bt_box_include (box, bt_path_controls (path, i).at[0].point);
  for (int i = 0; i < bt_path_count (path); i++) {
    if (sticks_out (bt_path_segment_hull (path, i), box)) {
      BtSegment segment = bt_path_segment (path, i);

      extend_bounds (&box, &segment, bounds_slack (&segment), 0);
    }
  }
  return box;
}

/* Of the triangle from the path's start over a segment's chord. */
static double
chord_area (const BtPath *path, int index)
{
  BtControls controls = bt_path_controls (path, index);
  BtVec from = bt_sub (controls.at[0].point, bt_path_start (path));
  BtVec to = bt_sub (controls.at[controls.degree].point, bt_path_start (path));

  return bt_cross (from, to) / 2;
}

static void
add_up (BtMeasures *m, const BtPath *path)
{
  double length = 0;
  double area = 0;
  double turning = 0;
  BtContinuity continuity = BT_G2;

  m->stations[0] = 0;
  for (int i = 0; i < m->count; i++) {
    length += m->integrals[i].length;
    area += m->integrals[i].area + chord_area (path, i);
    turning += m->integrals[i].turning;
    m->stations[i + 1] = length;
    if (m->joints[i] < continuity && !bt_path_origin (path, i).corner)
      continuity = m->joints[i];
  }
  m->length = length;
  m->area = bt_path_is_closed (path) ? area : 0;
  m->turning = turning;
  m->continuity = continuity;
}

static BtIntegrals
integrals_of (const BtPath *path, int index)
{
  BtSegment segment = bt_path_segment (path, index);

  return bt_segment_integrals (&segment, 1);
}

static bool
joint_is_same (const BtMatch *matches, int i)
{
  return i > 0 && matches[i].is_same && matches[i - 1].is_same &&
         matches[i].old == matches[i - 1].old + 1;
}

BtMeasures *
bt_measures_new_after (const BtPath *path, const BtPath *old_path, const BtMeasures *old)
{
  int count = bt_path_count (path);
  BtMeasures *m = g_new (BtMeasures, 1);
  g_autofree BtMatch *matches = bt_path_match (path, old_path);

  *m = (BtMeasures){
    .count = count,
    .stations = g_new (double, count + 1),
    .integrals = g_new (BtIntegrals, MAX (count, 1)),
    .joints = g_new (guint8, MAX (count, 1)),
    .bounds = bounds_of (path),
  };
  for (int i = 0; i < count; i++) {
    m->integrals[i] =
        old && matches[i].is_same ? old->integrals[matches[i].old] : integrals_of (path, i);
    m->joints[i] = old && joint_is_same (matches, i) ? old->joints[matches[i].old]
                                                     : bt_path_joint (path, i).continuity;
  }
  add_up (m, path);
  return m;
}

BtMeasures *
bt_measures_new (const BtPath *path)
{
  return bt_measures_new_after (path, NULL, NULL);
}

void
bt_measures_free (BtMeasures *measures)
{
  g_free (measures->stations);
  g_free (measures->integrals);
  g_free (measures->joints);
  g_free (measures);
}

double
bt_measures_station (const BtMeasures *measures, const BtPath *path, BtPlace place)
{
  BtSegment segment = bt_path_segment (path, place.segment);

  return measures->stations[place.segment] + bt_segment_integrals (&segment, place.t).length;
}

BtPlace
bt_measures_place (const BtMeasures *measures, const BtPath *path, double station)
{
  const double *stations = measures->stations;
  int index = bt_find_interval (stations, 0, measures->count - 1, station);
  BtSegment segment = bt_path_segment (path, index);

  return (BtPlace){ index, bt_segment_parameter_at (&segment, station - stations[index],
                                                    stations[index + 1] - stations[index]) };
}
