#include "geometry/bt-path.h"

/* In radians, for one conic: its apex runs off toward half a turn. */
#define WIDEST_ARC 2.1

BtPath *
bt_path_new (bool closed)
{
  BtPath *path = g_new0 (BtPath, 1);

  path->closed = closed;
  bt_path_clear (path);
  return path;
}

void
bt_path_free (BtPath *path)
{
  g_free (path->entries);
  g_free (path->controls);
  g_free (path);
}

static void
make_room (BtPath *path, int more_segments, int more_controls)
{
  int entries = path->count + more_segments;
  int controls = path->control_count + more_controls;

  if (entries > path->capacity) {
    path->capacity = MAX (entries, 2 * path->capacity);
    path->entries = g_renew (BtPathEntry, path->entries, path->capacity);
  }
  if (controls > path->control_capacity) {
    path->control_capacity = MAX (controls, 2 * path->control_capacity);
    path->controls = g_renew (BtControlPoint, path->controls, path->control_capacity);
  }
}

void
bt_path_reserve (BtPath *path, int segments, int degree)
{
  g_return_if_fail (segments >= 0);
  g_return_if_fail (degree >= 1 && degree <= BT_MAX_DEGREE);

  make_room (path, segments, segments * (degree + 1));
}

void
bt_path_reserve_like (BtPath *path, const BtPath *one, const BtPath *other)
{
  make_room (path, one->count + other->count, one->control_count + other->control_count);
}

void
bt_path_append (BtPath *path, const BtSegment *segment, BtProvenance provenance)
{
  int degree = segment->degree;

  if (path->count == path->capacity || path->control_count + degree >= path->control_capacity)
    bt_path_reserve (path, 1, degree);
  g_assert (path->entries && path->controls);

  BtControlPoint *stored = &path->controls[path->control_count];

  path->entries[path->count++] = (BtPathEntry) { path->control_count, degree, provenance };
  path->control_count += degree + 1;
  for (int i = 0; i <= degree; i++) {
    const BtControlPoint *control = &segment->controls[i];

    if (!isfinite (bt_dot (control->point, control->point) + control->weight) ||
        control->weight <= 0)
      path->is_valid = false;
    if (control->point.z != 0)
      path->is_2d = false;
    stored[i] = *control;
  }
}

void
bt_path_append_arc (BtPath *path, BtPose start, BtVec end, BtProvenance provenance)
{
  double angle = bt_signed_angle (start.tangent, bt_sub (end, start.point));
  int count = 1 + (int) (2 * fabs (angle) / WIDEST_ARC);
  double chord = bt_distance (start.point, end) * sin (angle / count) / sin (angle);

  for (int i = 1; i <= count; i++) {
    BtVec next = i == count
                     ? end
                     : bt_add_scaled (start.point, bt_rotate (start.tangent, angle / count), chord);
    BtSegment arc = fabs (angle) < BT_POINT_ROUNDING
                        ? bt_segment_line (start.point, next)
                        : bt_segment_arc (start.point, start.tangent, next);

    bt_path_append (path, &arc, provenance);
    start = (BtPose) { next, bt_rotate (start.tangent, 2 * angle / count) };
    provenance.corner = false;
  }
}

void
bt_path_append_range (BtPath *path, const BtPath *other, int first, int end)
{
  g_return_if_fail (path != other);
  g_return_if_fail (first >= 0 && end <= other->count);

  if (first >= end)
    return;

  int first_control = other->entries[first].first_control;
  int end_control = end < other->count ? other->entries[end].first_control : other->control_count;

  make_room (path, end - first, end_control - first_control);
  for (int i = first; i < end; i++) {
    path->entries[path->count] = other->entries[i];
    path->entries[path->count++].first_control += path->control_count - first_control;
  }
  memcpy (&path->controls[path->control_count], &other->controls[first_control],
          (end_control - first_control) * sizeof (BtControlPoint));
  path->control_count += end_control - first_control;
  path->is_valid &= other->is_valid;
  path->is_2d &= other->is_2d;
}

void
bt_path_shift (BtPath *path, BtVec shift)
{
  for (int i = 0; i < path->control_count; i++)
    path->controls[i].point = bt_add (path->controls[i].point, bt_drop_z (shift));
}

void
bt_path_clear (BtPath *path)
{
  path->count = 0;
  path->control_count = 0;
  path->is_valid = true;
  path->is_2d = true;
}

void
bt_path_set_closed (BtPath *path, bool closed)
{
  path->closed = closed;
}

BtSegment
bt_path_segment (const BtPath *path, int index)
{
  BtControlPolygon controls = bt_path_control_polygon (path, index);
  BtSegment segment;

  segment.degree = controls.degree;
  memcpy (segment.controls, controls.at, (controls.degree + 1) * sizeof (BtControlPoint));
  return segment;
}

BtPose
bt_path_pose (const BtPath *path, BtPathLocation location)
{
  BtSegment segment = bt_path_segment (path, location.segment);

  return bt_segment_pose (&segment, location.t);
}

int
bt_path_find_rank (const BtPath *path, int rank)
{
  int low = 0;
  int high = path->count;

  while (low < high) {
    int middle = low + (high - low) / 2;

    if (bt_path_rank (path, middle) < rank)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

void
bt_path_close_gap (BtPath *path)
{
  g_return_if_fail (path->count > 0);

  path->controls[path->control_count - 1].point = bt_path_start (path);
}

int
bt_path_degree (const BtPath *path)
{
  int degree = 1;

  for (int i = 0; i < path->count; i++)
    degree = MAX (degree, path->entries[i].degree);
  return degree;
}

BtBox
bt_path_control_box (const BtPath *path)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < path->control_count; i++)
    box = bt_box_include (box, path->controls[i].point);
  return box;
}

BtPath *
bt_path_reversed (const BtPath *path)
{
  BtPath *reversed = bt_path_new (bt_path_is_closed (path));
  int count = bt_path_segment_count (path);

  for (int i = count - 1; i >= 0; i--) {
    BtSegment forward = bt_path_segment (path, i);
    BtSegment backward = bt_segment_reversed (&forward);
    BtProvenance provenance = bt_path_provenance (path, (i + 1) % count);

    provenance.origin = bt_path_provenance (path, i).origin;
    bt_path_append (reversed, &backward, provenance);
  }
  return reversed;
}

BtPath *
bt_path_top_view (const BtPath *path)
{
  BtPath *flat = bt_path_new (bt_path_is_closed (path));

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_segment_top_view (bt_path_segment (path, i));

    if (bt_segment_polygon_length (&segment) > 0)
      bt_path_append (flat, &segment, (BtProvenance) { 0 });
  }
  return flat;
}
