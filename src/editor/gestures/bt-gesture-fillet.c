/* Dragging a corner's fillet handle inward rounds it, and dragging it back makes it sharp again. */

#include "canvas/bt-node-handles.h"
#include "commands/bt-node-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtFrame frame = bt_editor_frame (gesture->editor, NULL);
  double radius = bt_rounded_to_pixel (frame.view, bt_handle_fillet (&frame, pointer->pixel));

  bt_edit_set_fillet (gesture->editor, radius);
  bt_gesture_caption (gesture, radius, "");
}

BtGesture *
bt_gesture_fillet (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  /* The pen still adds a node, as on a pin's handle. */
  *gesture = (BtGesture) { editor, *press, .drag = drag, .click = bt_gesture_click_through };
  return gesture;
}
