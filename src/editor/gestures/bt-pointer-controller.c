#include "gestures/bt-pointer-controller.h"

#include "commands/bt-tape.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

/* A press that strays less than this, in pixels, is still a click. */
#define DRAG_THRESHOLD 4.0

/* Of the pointer's travel, in a slow drag. */
#define SLOW_SHARE 0.1

struct BtPointerController {
  BtEditor *editor;
  BtGesture *gesture;
  bool panning;
  BtVec last_pixel;
  BtVec lag; /* by which a slow drag has fallen behind the pointer */
  BtCursor cursor;
};

BtPointerController *
bt_pointer_controller_new (BtEditor *editor)
{
  BtPointerController *controller = g_new0 (BtPointerController, 1);

  controller->editor = g_object_ref (editor);
  return controller;
}

void
bt_pointer_controller_free (BtPointerController *controller)
{
  bt_pointer_controller_cancel (controller);
  g_object_unref (controller->editor);
  g_free (controller);
}

static void
end_gesture (BtPointerController *controller)
{
  g_clear_pointer (&controller->gesture, bt_gesture_free);
  bt_editor_overlay (controller->editor)->is_dragging = false;
  controller->panning = false;
  bt_editor_overlay (controller->editor)->is_pressed = false;
  bt_editor_overlay (controller->editor)->snapped.active = false;
  *bt_editor_overlay (controller->editor)->caption = '\0';
  bt_editor_notify (controller->editor, BT_CHANGED_OVERLAY | BT_CHANGED_SELECTION);
}

static BtCursor
cursor_over (BtPointerController *controller, BtPick pick)
{
  if (pick.kind == BT_PICK_NOTHING && bt_editor_tool (controller->editor) != BT_TOOL_NODES)
    return BT_CURSOR_ADD;
  if (pick.kind != BT_PICK_CURVE)
    return BT_CURSOR_MOVE;
  return pick.index.curve == bt_editor_selection (controller->editor)->curve &&
                 bt_editor_editable_curve (controller->editor)
             ? BT_CURSOR_INSERT
             : BT_CURSOR_PICK;
}

static void
hover (BtPointerController *controller, const BtPointerEvent *pointer)
{
  BtOverlay *overlay = bt_editor_overlay (controller->editor);
  BtPick pick = bt_pick (controller->editor, pointer->pixel);

  overlay->hovered = pick.kind == BT_PICK_NODE ? pick.index : BT_NO_NODE_INDEX;
  overlay->hovered_handle = pick.kind == BT_PICK_HANDLE ? pick.handle_index : -1;
  overlay->probed_curve =
      pick.kind == BT_PICK_CURVE && pick.outline == pick.index.curve ? pick.outline : BT_NO_CURVE;
  overlay->probe = pick.location;
  overlay->pointed_fill = pick.kind == BT_PICK_FILL ? pick.index.curve : BT_NO_CURVE;
  overlay->snapped.active = false;

  if (bt_editor_tool (controller->editor) == BT_TOOL_PEN && pick.kind == BT_PICK_NOTHING)
    bt_point_to_add (controller->editor, pointer);
  if (bt_editor_tool (controller->editor) == BT_TOOL_SHAPE)
    bt_snap_pointer (controller->editor, pointer);
  if (bt_editor_tool (controller->editor) == BT_TOOL_MEASURE)
    bt_tape_follow (controller->editor, bt_snap_pointer (controller->editor, pointer));
  controller->cursor = pointer->pans ? BT_CURSOR_PAN : cursor_over (controller, pick);
}

static BtGesture *
gesture_for_handle (BtEditor *editor, const BtPointerEvent *pointer, BtHandle handle)
{
  switch (handle.kind) {
  case BT_HANDLE_CONTROL:
    return bt_gesture_control (editor, pointer, handle);
  case BT_HANDLE_FILLET:
  case BT_HANDLE_WEIGHT:
  case BT_HANDLE_SHOULDER:
    return bt_gesture_handle (editor, pointer, handle);
  case BT_HANDLE_LINK:
    return bt_gesture_link (editor, pointer, handle);
  case BT_HANDLE_OFFSET:
    return bt_gesture_offset (editor, pointer);
  case BT_HANDLE_NOTCH:
    return bt_gesture_marking (editor, pointer, (BtMarking) { BT_MARKING_NOTCH, handle.index });
  case BT_HANDLE_SCALE:
  case BT_HANDLE_ROTATE:
    return bt_gesture_transform (editor, pointer, handle);
  case BT_HANDLE_TANGENT:
  case BT_HANDLE_CURVATURE:
    break;
  }
  return bt_gesture_pin (editor, pointer, handle);
}

static bool
is_in_selection_box (BtEditor *editor, const BtPointerEvent *pointer)
{
  BtFrame frame = bt_editor_frame (editor, NULL);

  return bt_editor_tool (editor) == BT_TOOL_NODES && !pointer->shift &&
         bt_box_contains (bt_frame_selection_box (&frame), pointer->pixel);
}

static BtGesture *
gesture_for (BtEditor *editor, const BtPointerEvent *pointer)
{
  BtTool tool = bt_editor_tool (editor);
  BtPick pick = bt_pick (editor, pointer->pixel);

  if (pointer->on_ruler)
    return bt_gesture_guide (editor, pointer);
  if (tool == BT_TOOL_PENCIL)
    return bt_gesture_pencil (editor, pointer);
  if (tool == BT_TOOL_SHAPE)
    return bt_gesture_shape (editor, pointer);
  if (tool == BT_TOOL_PIECE)
    return bt_gesture_piece (editor, pointer);
  if (tool == BT_TOOL_MEASURE)
    return bt_gesture_measure (editor, pointer);
  if (pick.kind == BT_PICK_HANDLE)
    return gesture_for_handle (editor, pointer, pick.handle);
  if (pick.kind == BT_PICK_LABEL)
    return bt_gesture_marking (editor, pointer, (BtMarking) { BT_MARKING_LABEL, pick.label });
  if (pick.kind == BT_PICK_NODE || pick.kind == BT_PICK_CURVE ||
      is_in_selection_box (editor, pointer))
    return bt_gesture_move (editor, pointer, pick);

  BtGesture *on_reference_image =
      pick.kind == BT_PICK_NOTHING ? bt_gesture_reference_image (editor, pointer) : NULL;

  if (on_reference_image)
    return on_reference_image;
  return tool == BT_TOOL_PEN ? bt_gesture_move (editor, pointer, pick)
                             : bt_gesture_background (editor, pointer, pick);
}

void
bt_pointer_controller_press (BtPointerController *controller, const BtPointerEvent *pointer)
{
  bt_pointer_controller_cancel (controller);
  controller->last_pixel = pointer->pixel;
  controller->lag = bt_vec (0, 0);
  controller->panning = pointer->pans;
  bt_editor_overlay (controller->editor)->is_pressed = true;
  if (controller->panning)
    controller->cursor = BT_CURSOR_PAN;
  else
    controller->gesture = gesture_for (controller->editor, pointer);
}

static void
drag (BtPointerController *controller, const BtPointerEvent *pointer)
{
  BtGesture *gesture = controller->gesture;
  BtVec from = bt_editor_overlay (controller->editor)->is_dragging ? controller->last_pixel
                                                                   : gesture->press.pixel;
  BtPointerEvent held = *pointer;

  if (!bt_editor_overlay (controller->editor)->is_dragging &&
      bt_distance (pointer->pixel, gesture->press.pixel) < DRAG_THRESHOLD)
    return;
  if (!bt_editor_overlay (controller->editor)->is_dragging) {
    bt_editor_overlay (controller->editor)->snapped.active = false;
    if (gesture->begin_drag)
      gesture->begin_drag (gesture);
    gesture->base = bt_document_ref (bt_editor_document (controller->editor));
  }
  bt_editor_overlay (controller->editor)->is_dragging = true;
  if (pointer->slow) {
    bt_editor_keep_ghost (controller->editor);
    controller->lag =
        bt_add_scaled (controller->lag, bt_sub (pointer->pixel, from), 1 - SLOW_SHARE);
  }
  held.pixel = bt_sub (pointer->pixel, controller->lag);
  held.unsnapped |= pointer->slow;
  if (gesture->drag)
    gesture->drag (gesture, &held);
}

void
bt_pointer_controller_move (BtPointerController *controller, const BtPointerEvent *pointer)
{
  BtOverlay *overlay = bt_editor_overlay (controller->editor);

  overlay->has_pointer = true;
  overlay->has_menu = false;
  overlay->pointer = pointer->pixel;

  if (controller->panning)
    bt_view_pan (bt_editor_view (controller->editor),
                 bt_sub (pointer->pixel, controller->last_pixel));
  else if (controller->gesture)
    drag (controller, pointer);
  else
    hover (controller, pointer);

  controller->last_pixel = pointer->pixel;
  bt_editor_notify (controller->editor,
                    BT_CHANGED_OVERLAY | (controller->panning ? BT_CHANGED_VIEW : 0) |
                        (bt_editor_is_editing (controller->editor) ? BT_CHANGED_DOCUMENT : 0));
}

void
bt_pointer_controller_release (BtPointerController *controller, const BtPointerEvent *pointer)
{
  BtGesture *gesture = controller->gesture;

  if (!bt_vec_equal (pointer->pixel, controller->last_pixel))
    bt_pointer_controller_move (controller, pointer);
  if (gesture && bt_editor_overlay (controller->editor)->is_dragging && gesture->end_drag)
    gesture->end_drag (gesture);
  else if (gesture && !bt_editor_overlay (controller->editor)->is_dragging && gesture->click)
    gesture->click (gesture);
  bt_editor_commit (controller->editor);
  end_gesture (controller);
  hover (controller, &(BtPointerEvent) { pointer->pixel });
}

void
bt_pointer_controller_leave (BtPointerController *controller)
{
  BtOverlay *overlay = bt_editor_overlay (controller->editor);

  if (bt_pointer_controller_is_busy (controller))
    return;
  overlay->has_pointer = false;
  overlay->snapped.active = false;
  overlay->hovered = BT_NO_NODE_INDEX;
  overlay->probed_curve = BT_NO_CURVE;
  overlay->pointed_fill = BT_NO_CURVE;
  bt_editor_notify (controller->editor, BT_CHANGED_OVERLAY);
}

void
bt_pointer_controller_select_for_menu (BtPointerController *controller, BtVec pixel)
{
  const BtSelection *selection = bt_editor_selection (controller->editor);
  BtPick pick = bt_pick (controller->editor, pixel);

  bt_editor_overlay (controller->editor)->pointer = pixel;
  bt_editor_overlay (controller->editor)->has_menu = true;
  if (pick.kind == BT_PICK_LABEL)
    bt_editor_select_marking (controller->editor, (BtMarking) { BT_MARKING_LABEL, pick.label });
  else if (pick.kind == BT_PICK_HANDLE && pick.handle.kind == BT_HANDLE_NOTCH)
    bt_editor_select_marking (controller->editor,
                              (BtMarking) { BT_MARKING_NOTCH, pick.handle.index });
  else if (pick.kind == BT_PICK_NODE && !bt_selection_contains (selection, pick.index))
    bt_editor_select_only (controller->editor, pick.index);
  else if ((pick.kind == BT_PICK_CURVE || pick.kind == BT_PICK_FILL) &&
           pick.index.curve != selection->curve &&
           !bt_selection_touches_curve (selection, pick.index.curve))
    bt_editor_activate_curve (controller->editor, pick.index.curve);
  bt_editor_notify (controller->editor, BT_CHANGED_SELECTION);
}

bool
bt_pointer_controller_cancel (BtPointerController *controller)
{
  if (!bt_pointer_controller_is_busy (controller))
    return false;
  bt_editor_cancel (controller->editor);
  end_gesture (controller);
  return true;
}

bool
bt_pointer_controller_is_busy (const BtPointerController *controller)
{
  return controller->gesture || controller->panning;
}

BtCursor
bt_pointer_controller_cursor (const BtPointerController *controller)
{
  return controller->cursor;
}
