/* Pressing on a node or a curve, within the selection's box, or with the pen on nothing. */

#include "commands/bt-node-edits.h"
#include "commands/bt-pen.h"
#include "commands/bt-subject.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"
#include "solved/bt-survey.h"
#include <glib/gi18n.h>

typedef struct {
  BtGesture parent;
  BtPick pick;
  BtVec grabbed; /* the point that follows the pointer */
  BtVec pressed; /* where the pointer took hold, in the document, since the view may move */
  bool holds_centre;
  BtNodeRef pen_node; /* from which the pen goes on afterwards; or all 0 */
} Move;

static bool
is_active_curve (const Move *move)
{
  return move->pick.index.curve == bt_editor_selection (move->parent.editor)->curve;
}

static void
click_node (Move *move)
{
  const BtSelection *selection = bt_editor_selection (move->parent.editor);

  if (!move->parent.press.shift && bt_pen_finishes_at (move->parent.editor, move->pick.index))
    bt_pen_end (move->parent.editor, true);
  else if (bt_pen_is_drawing (move->parent.editor))
    bt_gesture_click_through (&move->parent);
  else if (!move->parent.press.shift)
    bt_editor_select_only (move->parent.editor, move->pick.index);
  else if (bt_selection_contains (selection, move->pick.index))
    bt_editor_deselect_node (move->parent.editor, move->pick.index);
  else
    bt_editor_select_node (move->parent.editor, move->pick.index);
}

/* A click on the active curve selects a span, and with Shift one more. False if it has none, or
 * that one is selected already. */
static bool
click_span (const Move *move)
{
  BtEditor *editor = move->parent.editor;
  const BtSelection *selection = bt_editor_selection (editor);
  const BtCurve *curve = bt_editor_editable_curve (editor);
  bool extends = move->parent.press.shift;

  if (move->pick.kind != BT_PICK_CURVE || !is_active_curve (move) || !curve ||
      bt_curve_is_ruled (curve) || !(curve->algorithm->uses & BT_USES_PINS) ||
      bt_editor_tool (editor) != BT_TOOL_NODES || move->parent.press.unsnapped)
    return false;

  BtNodeIndex span = {
    selection->curve,
    bt_path_provenance (bt_editor_outline (editor)->path, move->pick.location.segment).node
  };

  if (extends ? bt_selection_span (selection, bt_editor_document (editor)) == BT_NO_NODE
              : bt_selection_count (selection) == 2 &&
                    bt_selection_has_span (selection, bt_editor_document (editor), span))
    return false;

  if (!extends)
    bt_editor_select_nothing (editor);
  bt_editor_select_node (editor, span);
  bt_editor_select_node (
      editor, (BtNodeIndex) { span.curve, bt_wrap (span.node + 1, bt_curve_node_count (curve)) });
  return true;
}

static void
click (BtGesture *gesture)
{
  Move *move = (Move *) gesture;

  if (click_span (move))
    return;

  if (move->pick.kind == BT_PICK_NOTHING)
    bt_gesture_click_through (gesture);
  else if (move->pick.kind == BT_PICK_NODE)
    click_node (move);
  else if (gesture->press.shift || gesture->press.unsnapped || move->pick.kind == BT_PICK_FILL ||
           bt_curve_is_ruled (
               bt_document_curve (bt_editor_document (gesture->editor), move->pick.index.curve)))
    bt_gesture_select_part (gesture, move->pick.index.curve);
  else if (!is_active_curve (move))
    bt_editor_activate_curve (gesture->editor, move->pick.index.curve);
  else if (bt_editor_editable_curve (gesture->editor))
    bt_edit_insert_node (gesture->editor, move->pick.location);
}

/* A link has no nodes to drag, so the curve that has them is offered instead. */
static void
lead_to_source (const Move *move)
{
  BtEditor *editor = move->parent.editor;
  const BtScene *scene = bt_editor_scene (editor);
  BtScenePlace place = { move->pick.kind == BT_PICK_CURVE ? move->pick.outline
                                                          : move->pick.index.curve,
                         move->pick.location };

  while (bt_curve_is_link (bt_scene_outline (scene, place.outline)->curve) &&
         place.location.segment >= 0)
    place = bt_scene_source_place (scene, place);

  g_autofree char *message = g_strdup_printf (_ ("This follows “%s”. Edit that, or unlink this."),
                                              bt_scene_outline (scene, place.outline)->curve->name);
  bt_editor_activate_curve (editor, bt_scene_listing (scene, place.outline)->curve);
  bt_editor_show_message (editor, message);
}

/* Dragging the active curve pulls a new node out of it. Any other part moves as a whole, and is
 * held by its centre, so that this is what snaps. */
static void
grab_curve (Move *move)
{
  BtEditor *editor = move->parent.editor;
  int curve = move->pick.index.curve;
  bool is_selected =
      bt_selection_has_curve (bt_editor_selection (editor), bt_editor_document (editor), curve);

  if (bt_curve_is_link (bt_document_curve (bt_editor_document (editor), curve)) &&
      !(is_selected && bt_editor_has_selection (editor))) {
    lead_to_source (move);
    return;
  }
  if (!is_selected && is_active_curve (move) && bt_editor_has_editable_curve (editor) &&
      !bt_curve_is_ruled (bt_editor_curve (editor))) {
    bt_edit_insert_node (editor, move->pick.location);
    return;
  }
  if (!is_selected)
    bt_gesture_select_part (&move->parent, curve);
  move->holds_centre = true;
}

static void
grab_node (Move *move)
{
  BtEditor *editor = move->parent.editor;

  if (bt_pen_is_drawing (editor) && bt_editor_focused_node (editor))
    move->pen_node = bt_document_node_ref (
        bt_editor_document (editor),
        (BtNodeIndex) { move->pick.index.curve, bt_editor_selection (editor)->node });
  if (!bt_selection_contains (bt_editor_selection (editor), move->pick.index))
    bt_editor_activate_curve (editor, move->pick.index.curve);
  bt_editor_select_node (editor, move->pick.index);
}

static void
begin_drag (BtGesture *gesture)
{
  Move *move = (Move *) gesture;
  BtEditor *editor = gesture->editor;

  if (move->pick.kind == BT_PICK_NOTHING && bt_editor_tool (editor) == BT_TOOL_PEN)
    bt_pen_add (editor, bt_point_to_add (editor, &gesture->press));
  else if (move->pick.kind == BT_PICK_NODE)
    grab_node (move);
  else if (move->pick.kind == BT_PICK_CURVE)
    grab_curve (move);
  else
    move->holds_centre = true;

  if (move->holds_centre)
    move->grabbed = bt_box_centre (bt_subject_bounds (editor));
  else if (bt_editor_focused_node (editor))
    move->grabbed = bt_editor_focused_node (editor)->point;
  move->pressed =
      bt_view_to_document (bt_editor_view (editor), gesture->press.pixel, move->grabbed);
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

  bt_editor_rewind (gesture->editor, gesture->base);
  if (!pointer->slow)
    target = bt_snap_to_pixel (view, target);
  bt_edit_move_selected (gesture->editor, move->grabbed,
                         bt_snap (gesture->editor, pointer,
                                  (BtSnapRequest) { target, &move->grabbed, true,
                                                    bt_pen_is_drawing (gesture->editor) }));
}

static void
end_drag (BtGesture *gesture)
{
  const Move *move = (Move *) gesture;

  if (!gesture->press.unsnapped)
    bt_edit_merge_with_partner (gesture->editor);

  BtNodeIndex last = bt_document_find_node (bt_editor_document (gesture->editor), move->pen_node,
                                            move->pick.index);

  if (last.node != BT_NO_NODE)
    bt_editor_select_only (gesture->editor, last);
}

BtGesture *
bt_gesture_move (BtEditor *editor, const BtPointerEvent *press, BtPick pick)
{
  Move *move = g_new (Move, 1);

  *move = (Move) { { editor, *press, begin_drag, drag, end_drag, click }, pick };
  return &move->parent;
}
