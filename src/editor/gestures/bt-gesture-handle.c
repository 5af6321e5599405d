/* The handles that set one number: a corner's fillet, a control point's weight, and a span's
 * fullness. */

#include "canvas/bt-node-handles.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-span-edits.h"
#include "edits/bt-curve-spans.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

/* A weight snaps to 1 from this near. */
#define WEIGHT_SNAP 0.04

typedef struct {
  BtGesture parent;
  BtHandle handle;
} Hold;

static void
drag_fillet (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtFrame frame = bt_editor_frame (gesture->editor, NULL);
  double radius = bt_rounded_to_pixel (frame.view, bt_handle_fillet (&frame, pointer->pixel));

  bt_edit_set_fillet (gesture->editor, radius);
  bt_gesture_caption (gesture, radius, "");
}

static void
change_weight (BtNode *node, gconstpointer weight)
{
  node->weight = *(const double *) weight;
}

static void
drag_weight (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtFrame frame = bt_editor_frame (gesture->editor, NULL);

  frame.scene = bt_editor_settled_scene (gesture->editor);

  double weight = bt_handle_weight (&frame, pointer->pixel);

  weight = fabs (weight - 1) < WEIGHT_SNAP && !pointer->unsnapped ? 1 : weight;
  bt_edit_each_selected (gesture->editor, change_weight, &weight);
  bt_gesture_caption (gesture, weight, "");
}

static void
drag_shoulder (BtGesture *gesture, const BtPointerEvent *pointer)
{
  BtEditor *editor = gesture->editor;
  int curve = bt_editor_selection (editor)->curve;
  g_autofree bool *chosen = bt_editor_selected_spans (editor, curve);
  double fullness = bt_curve_fullness_toward (
      bt_document_curve (gesture->base, curve), chosen, ((Hold *) gesture)->handle.index,
      bt_point_under (editor, pointer), pointer->unsnapped ? 0 : bt_snap_distance (editor));

  bt_editor_rewind (editor, gesture->base);
  bt_edit_shape_spans (editor, (BtSpanShape) { fullness });
}

/* So that a double click adds a node at the shoulder as it does anywhere else. */
static void
click_shoulder (BtGesture *gesture)
{
  const BtOutline *outline = bt_editor_outline (gesture->editor);
  BtFootPoint foot = bt_path_index_nearest (
      bt_outline_index (outline), bt_point_under (gesture->editor, &gesture->press), INFINITY);

  if (bt_selection_count (bt_editor_selection (gesture->editor)) == 2)
    bt_edit_insert_node (gesture->editor, foot.location);
}

BtGesture *
bt_gesture_handle (BtEditor *editor, const BtPointerEvent *press, BtHandle handle)
{
  Hold *hold = g_new (Hold, 1);

  /* The pen still adds a node, as on a pin's handle. */
  *hold = (Hold) { { editor, *press, .click = bt_gesture_click_through }, handle };
  hold->parent.drag = handle.kind == BT_HANDLE_FILLET ? drag_fillet : drag_weight;
  if (handle.kind == BT_HANDLE_SHOULDER) {
    hold->parent.drag = drag_shoulder;
    hold->parent.click = click_shoulder;
  }
  return &hold->parent;
}
