#include "gestures/bt-gesture.h"

#include "bt-number.h"
#include "commands/bt-node-edits.h"
#include "gestures/bt-snap.h"

#define CAPTION_DIGITS 3

void
bt_gesture_free (BtGesture *gesture)
{
  if (gesture->clear)
    gesture->clear (gesture);
  g_free (gesture);
}

void
bt_gesture_caption (const BtGesture *gesture, double number, const char *suffix)
{
  BtOverlay *overlay = bt_editor_overlay (gesture->editor);

  g_snprintf (overlay->caption, sizeof overlay->caption, "%s%s",
              bt_number_for_display (number, CAPTION_DIGITS).text, suffix);
}

BtVec
bt_point_to_add (BtEditor *editor, const BtPointerEvent *pointer)
{
  const BtNode *focused = bt_editor_focused_node (editor);
  BtVec point = bt_view_to_document (bt_editor_view (editor), pointer->pixel,
                                     focused ? focused->point : bt_vec (0, 0));

  point = bt_snap_to_pixel (bt_editor_view (editor), point);
  return bt_snap (editor, pointer, (BtSnapRequest){ point, focused ? &focused->point : NULL });
}

void
bt_gesture_add_node (BtGesture *gesture)
{
  bt_edit_add_node (gesture->editor, bt_point_to_add (gesture->editor, &gesture->press));
}
