/* Dragging the offset handle moves the first ring. */

#include "gestures/bt-gesture-kinds.h"

typedef struct {
  BtGesture parent;
  BtPose base;
} Offset;

/* It stays where the tool clears the wall, and in a pocket inside. */
static void
move_first_ring (BtCurve *curve, double distance)
{
  BtOffsets *offsets = &curve->offsets;

  if (!offsets->has_first)
    offsets->distance = copysign (fmax (fabs (distance), offsets->tool_diameter / 2), distance);
  else if (bt_curve_is_pocket (curve))
    offsets->first = fmin (distance, 0 - offsets->tool_diameter / 2);
  else
    offsets->first = distance;
}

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

  BtCurve *curve = bt_editor_edit_curve (gesture->editor);

  move_first_ring (curve, steps / steps_per_unit);
  bt_gesture_caption (gesture, bt_curve_ring_distance (curve, 0), "");
}

BtGesture *
bt_gesture_offset (BtEditor *editor, const BtPointerEvent *press)
{
  Offset *offset = g_new (Offset, 1);

  *offset = (Offset) { { editor, *press, .drag = drag },
                       bt_offset_handle_base (bt_editor_outline (editor)) };
  return &offset->parent;
}
