#include "gestures/bt-pointer-controller.h"

#include "bt-number.h"
#include "gestures/bt-gesture.h"

/* A press that strays less than this, in pixels, is still a click. */
#define DRAG_THRESHOLD 4.0

#define CAPTION_DIGITS 3

struct BtHand {
  BtEditor *editor;
  BtGesture *gesture;
  bool dragging;
  bool panning;
  BtVec last_pixel;
  BtCursor cursor;
};

BtHand *
bt_hand_new (BtEditor *editor)
{
  BtHand *hand = g_new0 (BtHand, 1);

  hand->editor = g_object_ref (editor);
  return hand;
}

void
bt_hand_free (BtHand *hand)
{
  bt_hand_cancel (hand);
  g_object_unref (hand->editor);
  g_free (hand);
}

static void
end_gesture (BtHand *hand)
{
  if (hand->gesture && hand->gesture->clear)
    hand->gesture->clear (hand->gesture);
  g_clear_pointer (&hand->gesture, g_free);
  hand->dragging = false;
  hand->panning = false;
  bt_editor_overlay (hand->editor)->snapped.active = false;
  *bt_editor_overlay (hand->editor)->caption = '\0';
  bt_editor_notify (hand->editor, BT_CHANGED_OVERLAY | BT_CHANGED_SELECTION);
}

static BtCursor
cursor_over (BtHand *hand, BtPick pick)
{
  if (pick.kind == BT_PICK_NOTHING)
    return BT_CURSOR_ADD;
  if (pick.kind != BT_PICK_CURVE)
    return BT_CURSOR_MOVE;
  return pick.ref.curve == bt_editor_selection (hand->editor)->curve &&
                 bt_editor_editable_curve (hand->editor)
             ? BT_CURSOR_INSERT
             : BT_CURSOR_PICK;
}

static BtPick
pick_at (BtHand *hand, const BtPointer *pointer)
{
  return bt_editor_tool (hand->editor) == BT_TOOL_NODES
             ? bt_pick (hand->editor, pointer->pixel)
             : (BtPick){ BT_PICK_NOTHING, BT_NO_NODE_REF };
}

static void
hover (BtHand *hand, const BtPointer *pointer)
{
  BtOverlay *overlay = bt_editor_overlay (hand->editor);
  BtPick pick = pick_at (hand, pointer);

  overlay->hovered = pick.kind == BT_PICK_NODE ? pick.ref : BT_NO_NODE_REF;
  overlay->hovered_handle = pick.kind == BT_PICK_HANDLE ? pick.handle_index : -1;
  overlay->probed_curve = pick.kind == BT_PICK_CURVE ? pick.ref.curve : BT_NO_CURVE;
  overlay->probe = pick.place;
  overlay->snapped.active = false;

  if (bt_editor_tool (hand->editor) == BT_TOOL_NODES && pick.kind == BT_PICK_NOTHING)
    bt_point_to_add (hand->editor, pointer);
  if (bt_editor_tool (hand->editor) == BT_TOOL_MEASURE && overlay->stroke->len == 2)
    g_array_index (overlay->stroke, BtVec, 1) =
        bt_view_screen_to_plane (bt_editor_view (hand->editor), pointer->pixel);
  hand->cursor = pointer->pans ? BT_CURSOR_PAN : cursor_over (hand, pick);
}

static BtGesture *
gesture_for_handle (BtEditor *editor, const BtPointer *pointer, BtHandle handle)
{
  switch (handle.kind) {
  case BT_HANDLE_CONTROL:
    return bt_gesture_control (editor, pointer, handle);
  case BT_HANDLE_OFFSET:
    return bt_gesture_offset (editor, pointer);
  case BT_HANDLE_SCALE:
  case BT_HANDLE_ROTATE:
    return bt_gesture_transform (editor, pointer, handle);
  case BT_HANDLE_TANGENT:
  case BT_HANDLE_CURVATURE:
    break;
  }
  return bt_gesture_pin (editor, pointer, handle);
}

static BtGesture *
gesture_for (BtHand *hand, const BtPointer *pointer)
{
  BtPick pick = pick_at (hand, pointer);

  if (bt_editor_tool (hand->editor) == BT_TOOL_PENCIL)
    return bt_gesture_pencil (hand->editor, pointer);
  if (bt_editor_tool (hand->editor) == BT_TOOL_MEASURE)
    return bt_gesture_measure (hand->editor, pointer);
  if (pick.kind == BT_PICK_HANDLE)
    return gesture_for_handle (hand->editor, pointer, pick.handle);
  if (pick.kind != BT_PICK_NOTHING)
    return bt_gesture_move (hand->editor, pointer, pick);

  BtGesture *on_backdrop = bt_gesture_backdrop (hand->editor, pointer);

  return on_backdrop ? on_backdrop : bt_gesture_place (hand->editor, pointer);
}

void
bt_hand_press (BtHand *hand, const BtPointer *pointer)
{
  bt_hand_cancel (hand);
  hand->last_pixel = pointer->pixel;
  hand->panning = pointer->pans;
  if (hand->panning)
    hand->cursor = BT_CURSOR_PAN;
  else
    hand->gesture = gesture_for (hand, pointer);
}

static void
drag (BtHand *hand, const BtPointer *pointer)
{
  BtGesture *gesture = hand->gesture;

  if (!hand->dragging && bt_distance (pointer->pixel, gesture->press.pixel) < DRAG_THRESHOLD)
    return;
  if (!hand->dragging)
    bt_editor_overlay (hand->editor)->snapped.active = false;
  if (!hand->dragging && gesture->begin_drag)
    gesture->begin_drag (gesture);
  hand->dragging = true;
  if (gesture->drag)
    gesture->drag (gesture, pointer);
}

void
bt_hand_move (BtHand *hand, const BtPointer *pointer)
{
  BtOverlay *overlay = bt_editor_overlay (hand->editor);

  overlay->has_pointer = true;
  overlay->pointer = pointer->pixel;

  if (hand->panning)
    bt_view_pan (bt_editor_view (hand->editor), bt_sub (pointer->pixel, hand->last_pixel));
  else if (hand->gesture)
    drag (hand, pointer);
  else
    hover (hand, pointer);

  hand->last_pixel = pointer->pixel;
  bt_editor_notify (hand->editor,
                    BT_CHANGED_OVERLAY | (hand->panning ? BT_CHANGED_VIEW : 0) |
                        (bt_editor_is_editing (hand->editor) ? BT_CHANGED_DOCUMENT : 0));
}

void
bt_hand_release (BtHand *hand, const BtPointer *pointer)
{
  BtGesture *gesture = hand->gesture;

  if (!bt_equal (pointer->pixel, hand->last_pixel))
    bt_hand_move (hand, pointer);
  if (gesture && hand->dragging && gesture->end_drag)
    gesture->end_drag (gesture);
  else if (gesture && !hand->dragging && gesture->click)
    gesture->click (gesture);
  bt_editor_commit (hand->editor);
  end_gesture (hand);
  hover (hand, &(BtPointer){ pointer->pixel });
}

void
bt_hand_leave (BtHand *hand)
{
  BtOverlay *overlay = bt_editor_overlay (hand->editor);

  if (bt_hand_is_busy (hand))
    return;
  overlay->has_pointer = false;
  overlay->snapped.active = false;
  overlay->hovered = BT_NO_NODE_REF;
  overlay->probed_curve = BT_NO_CURVE;
  bt_editor_notify (hand->editor, BT_CHANGED_OVERLAY);
}

void
bt_hand_select_for_menu (BtHand *hand, BtVec pixel)
{
  BtSelection *selection = bt_editor_selection (hand->editor);
  BtPick pick = bt_pick (hand->editor, pixel);

  if (pick.kind == BT_PICK_NODE && !bt_selection_contains (selection, pick.ref))
    bt_selection_set (selection, pick.ref);
  else if (pick.kind == BT_PICK_CURVE && pick.ref.curve != selection->curve)
    bt_selection_reset (selection, pick.ref.curve);
  bt_editor_notify (hand->editor, BT_CHANGED_SELECTION);
}

bool
bt_hand_cancel (BtHand *hand)
{
  if (!bt_hand_is_busy (hand))
    return false;
  bt_editor_cancel (hand->editor);
  end_gesture (hand);
  return true;
}

bool
bt_hand_is_busy (const BtHand *hand)
{
  return hand->gesture || hand->panning;
}

BtCursor
bt_hand_cursor (const BtHand *hand)
{
  return hand->cursor;
}

void
bt_gesture_caption (const BtGesture *gesture, double number, const char *suffix)
{
  BtOverlay *overlay = bt_editor_overlay (gesture->editor);

  g_snprintf (overlay->caption, sizeof overlay->caption, "%s%s",
              bt_number_shown (number, CAPTION_DIGITS).text, suffix);
}
