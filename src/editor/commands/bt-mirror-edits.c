#include "commands/bt-mirror-edits.h"

#include "edits/bt-symmetry.h"
#include "gestures/bt-snap.h"

#include <glib/gi18n.h>

/* As shares of an outline's extent. A half is closed by a chord at least this long, */
#define LEAST_CLOSING_CHORD 0.33
/* and a whole one is mirrored through its tip if that is this near its middle. */
#define TIP_OFF_CENTRE 0.15

/* As a share of a half's width: its last node is meant to be on the axis if it is this near. */
#define END_OFF_AXIS 0.2

/* In the axis's own frame: x runs along it, and y to its left. */
static BtVec
seen_from (BtAxis axis, const BtCurve *curve, int node)
{
  BtVec point = bt_curve_node (curve, node)->point;

  return bt_vec (bt_dot (bt_sub (point, axis.point), bt_direction_in_degrees (axis.angle)),
                 bt_axis_distance (axis, point));
}

static BtBox
bounds_from (BtAxis axis, const BtCurve *curve, int count)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < count; i++)
    bounds = bt_box_include (bounds, seen_from (axis, curve, i));
  return bounds;
}

/* Whether the last node comes back to an axis through the first, at its other end. A hand misses by
 * more on a large outline than on a small one. */
static bool
ends_on_axis (BtAxis axis, const BtCurve *curve, double leeway)
{
  int count = bt_curve_node_count (curve);
  BtVec size = bt_box_size (bounds_from (axis, curve, count));
  BtVec last = seen_from (axis, curve, count - 1);

  return count >= 3 && fabs (last.y) <= fmax (leeway, END_OFF_AXIS * size.y) &&
         fabs (last.x) >= LEAST_CLOSING_CHORD * size.x;
}

/* Whether the nodes keep to one side of an axis through the first. */
static bool
is_half (BtAxis axis, const BtCurve *curve, double leeway)
{
  int count = bt_curve_node_count (curve);
  bool returns = ends_on_axis (axis, curve, leeway);
  BtBox bounds = bounds_from (axis, curve, returns ? count - 1 : count);

  /* An arch, whose ends are level, is whole. */
  if (count >= 3 && !returns &&
      fabs (seen_from (axis, curve, count - 1).x) < END_OFF_AXIS * bt_box_size (bounds).x)
    return false;
  return fmin (-bounds.min.y, bounds.max.y) <= leeway && (!curve->closed || returns || count < 4);
}

static BtVec
middle_of_whole (BtAxis axis, const BtCurve *curve)
{
  BtBox bounds = bounds_from (axis, curve, bt_curve_node_count (curve));
  double middle = bt_box_centre (bounds).y;
  double nearest = TIP_OFF_CENTRE * bt_box_size (bounds).y;
  BtVec point =
      bt_add_scaled (axis.point, bt_left_perp (bt_direction_in_degrees (axis.angle)), middle);

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    BtVec seen = seen_from (axis, curve, i);
    bool is_tip = seen.x == bounds.min.x || seen.x == bounds.max.x;

    if (is_tip && fabs (seen.y - middle) < nearest) {
      nearest = fabs (seen.y - middle);
      point = bt_drop_z (bt_curve_node (curve, i)->point);
    }
  }
  return point;
}

static double
leeway_of (BtEditor *editor)
{
  return 2 * bt_snap_distance (editor);
}

/* A half outline is mirrored about the side that it starts on, and a whole one about its middle. */
static BtAxis
axis_at_angle (BtEditor *editor, double angle)
{
  const BtCurve *curve = bt_editor_curve (editor);
  const BtView *view = bt_editor_view (editor);

  if (bt_curve_node_count (curve) == 0)
    return (BtAxis) { true, bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view))),
                      angle };

  BtAxis axis = { true, bt_drop_z (bt_curve_node (curve, 0)->point), angle };

  if (!is_half (axis, curve, leeway_of (editor)))
    axis.point = middle_of_whole (axis, curve);
  return axis;
}

/* It is not `on` unless the curve is a half between its ends. */
static BtAxis
axis_through_ends (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_curve (editor);
  int count = bt_curve_node_count (curve);

  if (count < 3)
    return (BtAxis) { false };

  BtVec start = bt_drop_z (bt_curve_node (curve, 0)->point);
  BtVec chord = bt_sub (bt_drop_z (bt_curve_node (curve, count - 1)->point), start);
  BtAxis axis = { true, start, bt_degrees (bt_heading (chord)) };

  axis.on = bt_norm (chord) > 0 && is_half (axis, curve, leeway_of (editor));
  return axis;
}

/* An open half whose ends are too far from level or upright is mirrored about the line through
 * them, if that is nearer to the angle that was asked for than to the other. */
static BtAxis
axis_for (BtEditor *editor, double angle)
{
  const BtCurve *curve = bt_editor_curve (editor);
  BtAxis slanting = axis_through_ends (editor);
  BtAxis axis = axis_at_angle (editor, angle);

  if (!slanting.on || fabs (remainder (slanting.angle - angle, 180)) > 45 ||
      (is_half (axis, curve, leeway_of (editor)) && ends_on_axis (axis, curve, leeway_of (editor))))
    return axis;
  return curve->closed && !is_half (axis, curve, leeway_of (editor)) ? axis : slanting;
}

void
bt_edit_set_mirror (BtEditor *editor, BtMirror mirror)
{
  const BtSelection *selection = bt_editor_selection (editor);
  if (mirror == BT_MIRROR_OFF) {
    bt_editor_edit_curve (editor)->symmetry.on = false;
    return;
  }

  BtAxis axis = axis_for (editor, mirror == BT_MIRROR_LEFT_RIGHT ? 90 : 0);
  BtCurve *curve = bt_editor_edit_curve (editor);
  int last = bt_curve_node_count (curve) - 1;

  if (last > 0 && is_half (axis, curve, leeway_of (editor)) &&
      ends_on_axis (axis, curve, leeway_of (editor)))
    bt_axis_snap_node (bt_curve_edit_node (curve, last), axis);
  bt_symmetry_impose (curve, axis, selection->node, leeway_of (editor));
  bt_editor_select_nothing (editor);
}
