/* Dragging the offset handle sets the distance between rings. */

#include "gestures/bt-gesture-kinds.h"

typedef struct {
  BtGesture parent;
  BtPose base;
} Offset;

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const Offset *offset = (Offset *) gesture;
  const BtView *view = bt_editor_view (gesture->editor);
  double wanted =
      bt_dot (bt_sub (bt_view_screen_to_plane (view, pointer->pixel), offset->base.point),
              offset->base.tangent);

  /* A round number, about as fine as a pixel, and never 0, where the handle would vanish. */
  double steps_per_unit = pow (10, round (log10 (view->scale)));
  double steps = copysign (fmax (round (fabs (wanted) * steps_per_unit), 1), wanted);

  bt_editor_edit_curve (gesture->editor)->offsets.distance = steps / steps_per_unit;
  bt_gesture_caption (gesture, steps / steps_per_unit, "");
}

BtGesture *
bt_gesture_offset (BtEditor *editor, const BtPointerEvent *press)
{
  Offset *offset = g_new (Offset, 1);

  *offset = (Offset){ { editor, *press, .drag = drag },
                      bt_offset_handle_base (bt_editor_solved_curve (editor)) };
  return &offset->parent;
}
