/* A click marks a point to measure, and a drag marks both of its ends. */

#include "commands/bt-tape.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

static void
mark_press (BtGesture *gesture)
{
  bt_tape_mark (gesture->editor, bt_snap_pointer (gesture->editor, &gesture->press));
}

static void
begin_drag (BtGesture *gesture)
{
  g_array_set_size (bt_editor_overlay (gesture->editor)->stroke, 0);
  mark_press (gesture);
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  bt_tape_follow (gesture->editor, bt_snap_pointer (gesture->editor, pointer));
}

static void
end_drag (BtGesture *gesture)
{
  const GArray *points = bt_editor_overlay (gesture->editor)->stroke;

  bt_tape_mark (gesture->editor, g_array_index (points, BtVec, points->len - 1));
}

BtGesture *
bt_gesture_measure (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  *gesture = (BtGesture) { editor, *press, begin_drag, drag, end_drag, mark_press };
  return gesture;
}
