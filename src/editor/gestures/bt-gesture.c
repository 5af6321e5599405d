#include "gestures/bt-gesture.h"

#include "bt-number.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-pen.h"
#include "gestures/bt-snap.h"

#define CAPTION_DIGITS 3

void
bt_gesture_free (BtGesture *gesture)
{
  if (gesture->clear)
    gesture->clear (gesture);
  g_clear_pointer (&gesture->base, bt_document_unref);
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
bt_point_under (BtEditor *editor, const BtPointerEvent *pointer)
{
  return bt_view_screen_to_plane (bt_editor_view (editor), pointer->pixel);
}

BtVec
bt_point_to_add (BtEditor *editor, const BtPointerEvent *pointer)
{
  const BtNode *focused = bt_pen_is_drawing (editor) ? bt_editor_focused_node (editor) : NULL;
  BtVec point = bt_view_to_document (bt_editor_view (editor), pointer->pixel,
                                     focused ? focused->point : bt_vec (0, 0));

  point = bt_snap_to_pixel (bt_editor_view (editor), point);
  return bt_snap (editor, pointer,
                  (BtSnapRequest) { point, focused ? &focused->point : NULL,
                                    .is_unaligned = focused && !focused->corner });
}

/* So a double click ends a curve, however slowly it is done. */
static void
click_with_pen (BtEditor *editor, const BtPointerEvent *press)
{
  const BtNode *last = bt_pen_is_drawing (editor) ? bt_editor_focused_node (editor) : NULL;
  BtVec point = bt_point_to_add (editor, press);

  if (!last || bt_distance (last->point, point) > bt_snap_distance (editor))
    bt_pen_add (editor, point);
  else if (bt_pen_can_end (editor))
    bt_pen_end (editor, false);
}

void
bt_gesture_click_through (BtGesture *gesture)
{
  if (bt_editor_tool (gesture->editor) == BT_TOOL_PEN)
    click_with_pen (gesture->editor, &gesture->press);
  else if (!gesture->press.shift)
    bt_editor_select_nothing (gesture->editor);
}

void
bt_gesture_select_part (const BtGesture *gesture, int curve)
{
  BtEditor *editor = gesture->editor;

  if (!gesture->press.shift)
    bt_editor_activate_curve (editor, curve);
  else if (bt_selection_is_empty (bt_editor_selection (editor)) &&
           bt_editor_has_unlocked_curve (editor) && !gesture->press.unsnapped)
    bt_editor_select_part (editor, bt_editor_selection (editor)->curve);

  if (!bt_curve_is_editable (bt_document_curve (bt_editor_document (editor), curve)))
    return;
  if (gesture->press.unsnapped)
    bt_editor_select_curve (editor, curve);
  else
    bt_editor_select_part (editor, curve);
}
