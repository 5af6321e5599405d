/* Pulling a straight guide out of a ruler. It is a curve like any other, and spans the view and the
 * drawing. */

#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"
#include <glib/gi18n.h>

/* `axis` is the one that it runs along. */
static void
add_guide (BtEditor *editor, BtVec through, int axis)
{
  const BtView *view = bt_editor_view (editor);
  BtBox reach = bt_box_union (
      bt_scene_bounds (bt_editor_settled_scene (editor)),
      bt_box_of_corners (view->origin, bt_view_screen_to_plane (view, bt_view_box (view).max)));
  BtDocument *document = bt_editor_edit (editor);
  g_autoptr (GHashTable) taken = bt_document_names (document);
  g_autofree char *name = bt_free_name (taken, _ ("Guide"));
  BtCurve *guide = bt_curve_new (name);

  guide->guide = true;
  for (int end = 0; end < 2; end++) {
    *bt_coordinate (&through, axis) =
        bt_rounded_to_pixel (view, bt_coordinate_of (end == 0 ? reach.min : reach.max, axis));
    bt_curve_append (guide, bt_node_at (through));
  }
  bt_editor_activate_curve (editor, bt_document_add (document, guide));
}

/* Let go over a ruler, there is no guide. */
static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtEditor *editor = gesture->editor;
  int axis = gesture->press.pixel.y < 0 ? 0 : 1;

  bt_editor_rewind (editor, gesture->base);
  bt_editor_notify (editor, BT_CHANGED_SELECTION);
  if (bt_box_contains (bt_view_box (bt_editor_view (editor)), pointer->pixel) &&
      bt_editor_view (editor)->plane == BT_PLANE_TOP && bt_editor_has_room_for (editor, 2)) {
    BtVec through = bt_snap_pointer (editor, pointer);

    add_guide (editor, through, axis);
    bt_gesture_caption (gesture, bt_coordinate_of (through, 1 - axis), "");
  }
}

/* An empty drawing has the pen only until it has nodes. */
static void
keep_tool (BtGesture *gesture)
{
  bt_editor_set_tool (gesture->editor, bt_editor_tool (gesture->editor));
}

BtGesture *
bt_gesture_guide (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  *gesture = (BtGesture) { editor, *press, keep_tool, drag };
  return gesture;
}
