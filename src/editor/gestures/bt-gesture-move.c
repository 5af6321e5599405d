/* Pressing on a node or a curve. */

#include "commands/bt-node-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

typedef struct {
  BtGesture parent;
  BtPick pick;
  const BtDocument *base; /* as it was before anything moved */
  BtVec grabbed;          /* the point that follows the pointer */
  BtVec pressed; /* where the pointer took hold, in the document, since the view may move */
} Move;

static bool
is_active_curve (const Move *move)
{
  return move->pick.index.curve == bt_editor_selection (move->parent.editor)->curve;
}

static void
select_whole_curve (Move *move)
{
  BtEditor *editor = move->parent.editor;

  if (!move->parent.press.shift)
    bt_editor_activate_curve (editor, move->pick.index.curve);
  bt_editor_select_curve (editor, move->pick.index.curve);
}

static void
click_node (Move *move)
{
  const BtSelection *selection = bt_editor_selection (move->parent.editor);

  if (!move->parent.press.shift)
    bt_editor_select_only (move->parent.editor, move->pick.index);
  else if (bt_selection_contains (selection, move->pick.index))
    bt_editor_deselect_node (move->parent.editor, move->pick.index);
  else
    bt_editor_select_node (move->parent.editor, move->pick.index);
}

static void
click (BtGesture *gesture)
{
  Move *move = (Move *) gesture;

  if (move->pick.kind == BT_PICK_NODE)
    click_node (move);
  else if (gesture->press.shift)
    select_whole_curve (move);
  else if (!is_active_curve (move))
    bt_editor_activate_curve (gesture->editor, move->pick.index.curve);
  else if (bt_editor_editable_curve (gesture->editor))
    bt_edit_insert_node (gesture->editor, move->pick.location);
}

/* Dragging the active curve pulls a new node out of it. Any other curve moves as a whole. */
static void
grab_curve (Move *move)
{
  BtEditor *editor = move->parent.editor;
  const BtSolvedCurve *solved =
      bt_scene_solved_curve (bt_editor_scene (editor), move->pick.index.curve);

  move->grabbed = bt_path_pose (bt_solved_curve_path (solved), move->pick.location).point;
  if (bt_selection_has_curve (bt_editor_selection (editor), bt_editor_document (editor),
                              move->pick.index.curve))
    return;

  if (is_active_curve (move) && !solved->curve->locked) {
    bt_edit_insert_node (editor, move->pick.location);
    if (bt_editor_focused_node (editor))
      move->grabbed = bt_editor_focused_node (editor)->point;
  } else {
    select_whole_curve (move);
  }
}

static void
begin_drag (BtGesture *gesture)
{
  Move *move = (Move *) gesture;
  BtEditor *editor = gesture->editor;
  const BtSelection *selection = bt_editor_selection (editor);

  if (move->pick.kind == BT_PICK_CURVE) {
    grab_curve (move);
  } else {
    if (!bt_selection_contains (selection, move->pick.index))
      bt_editor_activate_curve (editor, move->pick.index.curve);
    bt_editor_select_node (editor, move->pick.index);
    move->grabbed = bt_editor_focused_node (editor)->point;
  }
  move->pressed =
      bt_view_to_document (bt_editor_view (editor), gesture->press.pixel, move->grabbed);
  move->base = bt_document_ref (bt_editor_document (editor));
  bt_editor_notify (editor, BT_CHANGED_SELECTION);
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  Move *move = (Move *) gesture;
  const BtView *view = bt_editor_view (gesture->editor);
  BtVec target =
      bt_add (move->grabbed,
              bt_sub (bt_view_to_document (view, pointer->pixel, move->grabbed), move->pressed));

  bt_editor_rewind (gesture->editor, move->base);
  bt_edit_move_selected (
      gesture->editor, move->grabbed,
      bt_snap (gesture->editor, pointer, (BtSnapRequest){ target, &move->grabbed, true }));
}

static void
clear (BtGesture *gesture)
{
  g_clear_pointer (&((Move *) gesture)->base, bt_document_unref);
}

BtGesture *
bt_gesture_move (BtEditor *editor, const BtPointerEvent *press, BtPick pick)
{
  Move *move = g_new (Move, 1);

  *move = (Move){ { editor, *press, begin_drag, drag, NULL, click, clear }, pick };
  return &move->parent;
}
