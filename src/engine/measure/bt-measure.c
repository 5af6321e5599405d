#include "measure/bt-measure.h"

#include "measure/bt-match.h"

/* Bounds the halvings, each of which about quarters the error. Fewer would leave the box short. */
#define MAX_BOUNDS_DEPTH 28
/* How far a segment may stick out of the bounds, as a share of its polygon length. Less takes
 * more halvings; more shows in the size of a drawing. */
#define BOUNDS_ACCURACY 1e-12

static bool
sticks_out (BtBox inner, BtBox outer)
{
  return inner.min.x < outer.min.x || inner.min.y < outer.min.y || inner.max.x > outer.max.x ||
         inner.max.y > outer.max.y;
}

/* Halves the segment wherever its control box sticks out of the box so far. */
static void
extend_bounds (BtBox *box, const BtSegment *segment, double leeway, int depth)
{
  *box =
      bt_box_include (bt_box_include (*box, bt_segment_start (segment)), bt_segment_end (segment));
  if (depth == MAX_BOUNDS_DEPTH ||
      !sticks_out (bt_segment_control_box (segment), bt_box_grow (*box, leeway)))
    return;

  BtSegment first = bt_segment_subsegment (segment, 0, 0.5);
  BtSegment second = bt_segment_subsegment (segment, 0.5, 1);

  extend_bounds (box, &first, leeway, depth + 1);
  extend_bounds (box, &second, leeway, depth + 1);
}

/* A conic is level or upright at the roots of a quadratic, which are much quicker found. */
static void
extend_by_conic (BtBox *box, const BtSegment *conic)
{
  const BtControlPoint *at = conic->controls;
  BtVec first = bt_scale (bt_sub (at[1].point, at[0].point), at[0].weight * at[1].weight);
  BtVec middle = bt_scale (bt_sub (at[2].point, at[0].point), at[0].weight * at[2].weight / 2);
  BtVec last = bt_scale (bt_sub (at[2].point, at[1].point), at[1].weight * at[2].weight);

  *box = bt_box_include (*box, at[2].point);
  for (int axis = 0; axis < 3; axis++) {
    double a = bt_coordinate_of (first, axis);
    double b = bt_coordinate_of (middle, axis);
    double c = bt_coordinate_of (last, axis);

    if (a * c >= 0)
      continue;

    /* The one positive root of a + 2 b r + c r², where r = t / (1 - t). */
    double q = -(b + copysign (sqrt (b * b - a * c), b));
    double ratio = fmax (q / c, a / q);

    *box = bt_box_include (*box, bt_segment_point (conic, 1 / (1 + 1 / ratio)));
  }
}

static double
bounds_leeway (const BtSegment *segment)
{
  return BOUNDS_ACCURACY * bt_segment_polygon_length (segment) +
         BT_POINT_ROUNDING * bt_norm (bt_segment_start (segment));
}

/* Few segments extend beyond the box round all ends, so that comes first. */
static BtBox
bounds_of (const BtPath *path)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < bt_path_segment_count (path); i++)
    box = bt_box_include (box, bt_path_control_polygon (path, i).at[0].point);
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    if (sticks_out (bt_path_segment_control_box (path, i), box)) {
      BtSegment segment = bt_path_segment (path, i);

      if (segment.degree == 2)
        extend_by_conic (&box, &segment);
      else
        extend_bounds (&box, &segment, bounds_leeway (&segment), 0);
    }
  }
  return box;
}

/* The signed area of the triangle from the path's start over a segment's chord. */
static double
chord_area (const BtPath *path, int index)
{
  BtControlPolygon controls = bt_path_control_polygon (path, index);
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

  m->arc_lengths[0] = 0;
  for (int i = 0; i < m->count; i++) {
    length += m->integrals[i].length;
    area += m->integrals[i].area + chord_area (path, i);
    turning += m->integrals[i].turning;
    m->arc_lengths[i + 1] = length;
    if (m->joints[i] < continuity && !bt_path_provenance (path, i).corner)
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
  g_return_val_if_fail (!old || !old_path || old->count == bt_path_segment_count (old_path), NULL);

  int count = bt_path_segment_count (path);
  BtMeasures *m = g_new (BtMeasures, 1);
  g_autofree BtMatch *matches = bt_path_match (path, old_path);

  *m = (BtMeasures) {
    .count = count,
    .arc_lengths = g_new (double, count + 1),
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

BtMeasures *
bt_measures_shifted (const BtMeasures *measures, BtVec shift)
{
  BtMeasures *copy = g_memdup2 (measures, sizeof *measures);

  copy->arc_lengths = g_memdup2 (measures->arc_lengths, (measures->count + 1) * sizeof (double));
  copy->integrals = g_memdup2 (measures->integrals, measures->count * sizeof (BtIntegrals));
  copy->joints = g_memdup2 (measures->joints, measures->count);
  copy->bounds =
      (BtBox) { bt_add (measures->bounds.min, shift), bt_add (measures->bounds.max, shift) };
  return copy;
}

void
bt_measures_free (BtMeasures *measures)
{
  g_free (measures->arc_lengths);
  g_free (measures->integrals);
  g_free (measures->joints);
  g_free (measures);
}

double
bt_measures_arc_length (const BtMeasures *measures, const BtPath *path, BtPathLocation location)
{
  g_return_val_if_fail (location.segment >= 0 && location.segment < measures->count, 0);

  BtSegment segment = bt_path_segment (path, location.segment);

  return measures->arc_lengths[location.segment] +
         bt_segment_integrals (&segment, location.t).length;
}

BtPathLocation
bt_measures_locate (const BtMeasures *measures, const BtPath *path, double arc_length)
{
  g_return_val_if_fail (measures->count > 0, (BtPathLocation) { 0 });

  const double *arc_lengths = measures->arc_lengths;
  int index = bt_find_interval (arc_lengths, 0, measures->count - 1, arc_length);
  BtSegment segment = bt_path_segment (path, index);

  return (BtPathLocation) { index,
                            bt_segment_parameter_at (&segment, arc_length - arc_lengths[index],
                                                     arc_lengths[index + 1] - arc_lengths[index]) };
}
