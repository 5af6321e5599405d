/* Dragging a node's tangent or curvature handle pins it. */

#include "canvas/bt-node-handles.h"
#include "commands/bt-node-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

typedef struct {
  BtGesture parent;
  BtHandle handle;
  BtVec right; /* of travel, on the screen */
} Pin;

typedef struct {
  BtSide side;
  double degrees;
} Tangent;

static void
pin_tangent (BtNode *node, gconstpointer data)
{
  const Tangent *tangent = data;

  bt_node_pin_tangent_on (node, tangent->side, tangent->degrees);
}

static void
pin_curvature (BtNode *node, gconstpointer curvature)
{
  node->has_curvature = true;
  node->curvature = *(const double *) curvature;
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const Pin *pin = (Pin *) gesture;
  BtVec arm =
      bt_sub (pointer->pixel, bt_view_to_screen (bt_editor_view (gesture->editor),
                                                 bt_editor_focused_node (gesture->editor)->point));

  if (pin->handle.kind == BT_HANDLE_TANGENT) {
    double degrees = -bt_degrees (bt_heading (bt_scale (arm, pin->handle.index)));

    degrees = pointer->shift ? bt_stepped_degrees (degrees) : degrees;
    bt_edit_each_selected (
        gesture->editor, pin_tangent,
        &(Tangent) { pin->handle.index > 0 ? BT_SIDE_OUT : BT_SIDE_IN, degrees });
    bt_gesture_caption (gesture, degrees, "°");
  } else {
    BtFrame frame = bt_editor_frame (gesture->editor, NULL);
    double curvature = bt_handle_curvature (&frame, bt_dot (arm, pin->right));

    bt_edit_each_selected (gesture->editor, pin_curvature, &curvature);
  }
}

BtGesture *
bt_gesture_pin (BtEditor *editor, const BtPointerEvent *press, BtHandle handle)
{
  Pin *pin = g_new (Pin, 1);

  /* The handles of the last node lie just where the next is often wanted, so the pen still adds. */
  *pin = (Pin) { { editor, *press, .drag = drag, .click = bt_gesture_click_through },
                 handle,
                 bt_scale (bt_normalise (bt_sub (handle.pixel, handle.anchor)), handle.index) };
  return &pin->parent;
}
