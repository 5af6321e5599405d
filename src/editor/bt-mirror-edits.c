#include "bt-mirror-edits.h"

#include "bt-snap.h"
#include "bt-symmetry.h"

#include <glib/gi18n.h>

/* A half outline is mirrored about the side that it starts on, and a whole one about its middle. */
static BtVec
point_on_axis (BtEditor *editor, const BtCurve *curve, double angle)
{
  const BtView *view = bt_editor_view (editor);

  if (bt_curve_count (curve) == 0)
    return bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view)));

  BtAxis axis = { true, bt_flat (bt_curve_node (curve, 0)->point), angle };
  double low = 0;
  double high = 0;

  for (int i = 0; i < bt_curve_count (curve); i++) {
    low = fmin (low, bt_axis_offset (axis, bt_curve_node (curve, i)->point));
    high = fmax (high, bt_axis_offset (axis, bt_curve_node (curve, i)->point));
  }

  double last = bt_axis_offset (axis, bt_curve_node (curve, bt_curve_count (curve) - 1)->point);
  double slack = 2 * bt_snap_distance (editor);
  bool is_half = fmin (-low, high) <= slack &&
                 (!curve->closed || fabs (last) <= slack || bt_curve_count (curve) < 4);

  return is_half
             ? axis.point
             : bt_along (axis.point, bt_left (bt_direction_in_degrees (angle)), (low + high) / 2);
}

static bool
find_axis (BtEditor *editor, BtMirror mirror, BtAxis *axis)
{
  const BtCurve *curve = bt_editor_curve (editor);
  int count = bt_curve_count (curve);

  if (mirror != BT_MIRROR_THROUGH_ENDS) {
    double angle = mirror == BT_MIRROR_LEFT_RIGHT ? 90 : 0;

    *axis = (BtAxis){ true, point_on_axis (editor, curve, angle), angle };
    return true;
  }
  if (count < 3)
    return false;

  BtVec start = bt_flat (bt_curve_node (curve, 0)->point);
  BtVec chord = bt_sub (bt_flat (bt_curve_node (curve, count - 1)->point), start);

  *axis = (BtAxis){ true, start, bt_degrees (bt_heading (chord)) };
  return bt_norm (chord) > 0;
}

void
bt_edit_set_mirror (BtEditor *editor, BtMirror mirror)
{
  BtSelection *selection = bt_editor_selection (editor);
  BtAxis axis;

  if (mirror == BT_MIRROR_OFF) {
    bt_editor_edit_curve (editor)->symmetry.on = false;
  } else if (find_axis (editor, mirror, &axis)) {
    bt_symmetry_impose (bt_editor_edit_curve (editor), axis, selection->node,
                        2 * bt_snap_distance (editor));
    bt_selection_reset (selection, selection->curve);
  } else {
    bt_editor_say (editor, _ ("Draw one half first, from one end of the axis to the other."));
  }
}
