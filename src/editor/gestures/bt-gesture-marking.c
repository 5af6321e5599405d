/* Dragging a notch along its curve, or a label anywhere. */

#include "commands/bt-marking-edits.h"

#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

typedef struct {
  BtGesture parent;
  BtMarking marking;
  BtVec hold; /* from the pointer to a label's start */
} Drag;

static void
select_marking (BtGesture *gesture)
{
  bt_editor_select_marking (gesture->editor, ((Drag *) gesture)->marking);
  bt_editor_notify (gesture->editor, BT_CHANGED_SELECTION);
}

static void
drag_notch (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtEditor *editor = gesture->editor;
  const BtOutline *outline =
      bt_scene_outline (bt_editor_settled_scene (editor), bt_editor_selection (editor)->curve);
  BtFootPoint foot = bt_path_index_nearest (bt_outline_index (outline),
                                            bt_point_under (editor, pointer), INFINITY);

  if (foot.location.segment < 0)
    return;
  bt_edit_move_notch (editor,
                      bt_measures_arc_length (outline->measures, outline->path, foot.location));

  BtNotch *notch = bt_edit_notch (editor);

  notch->distance = bt_rounded_to_pixel (bt_editor_view (editor), notch->distance);
  bt_gesture_caption (gesture, notch->distance, "");
}

static void
drag_label (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const BtView *view = bt_editor_view (gesture->editor);
  BtVec point = bt_add (bt_point_under (gesture->editor, pointer), ((Drag *) gesture)->hold);

  bt_edit_label (gesture->editor)->point =
      bt_vec (bt_rounded_to_pixel (view, point.x), bt_rounded_to_pixel (view, point.y));
}

BtGesture *
bt_gesture_marking (BtEditor *editor, const BtPointerEvent *press, BtMarking marking)
{
  Drag *drag = g_new (Drag, 1);

  *drag =
      (Drag) { { editor, *press, select_marking, drag_notch, .click = select_marking }, marking };
  if (marking.kind == BT_MARKING_LABEL) {
    drag->parent.drag = drag_label;
    drag->hold = bt_sub (bt_document_label (bt_editor_document (editor), marking.index)->point,
                         bt_point_under (editor, press));
  }
  return &drag->parent;
}
