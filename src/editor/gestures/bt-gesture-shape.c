/* A drag makes a shape from corner to corner. A click puts one of the typed size there. */

#include "bt-number.h"
#include "commands/bt-shape-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

#define CAPTION_DIGITS 4

typedef struct {
  BtGesture parent;
  BtVec corner;
  BtPrimitive shape;
} Shaping;

/* Shift makes it as high as it is wide, which a polygon always is. */
static BtVec
diagonal_to (const Shaping *shaping, const BtPointerEvent *pointer)
{
  BtEditor *editor = shaping->parent.editor;
  BtVec diagonal = bt_sub (bt_snap_pointer (editor, pointer), shaping->corner);
  double longer = fmax (fabs (diagonal.x), fabs (diagonal.y));

  if (pointer->shift || shaping->shape.kind == BT_PRIMITIVE_POLYGON)
    return bt_vec (copysign (longer, diagonal.x), copysign (longer, diagonal.y));
  return diagonal;
}

static bool
has_extent (const BtPrimitive *shape)
{
  return shape->size.x > 0 && shape->size.y > 0;
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  Shaping *shaping = (Shaping *) gesture;
  BtOverlay *overlay = bt_editor_overlay (gesture->editor);

  bt_editor_rewind (gesture->editor, gesture->base);
  bt_editor_notify (gesture->editor, BT_CHANGED_SELECTION);

  BtVec diagonal = diagonal_to (shaping, pointer);

  shaping->shape.centre = bt_add_scaled (shaping->corner, diagonal, 0.5);
  shaping->shape.size = bt_vec (fabs (diagonal.x), fabs (diagonal.y));
  if (has_extent (&shaping->shape))
    bt_edit_add_shape (gesture->editor, &shaping->shape);
  g_snprintf (overlay->caption, sizeof overlay->caption, "%s × %s",
              bt_number_for_display (shaping->shape.size.x, CAPTION_DIGITS).text,
              bt_number_for_display (shaping->shape.size.y, CAPTION_DIGITS).text);
}

static void
end_drag (BtGesture *gesture)
{
  const Shaping *shaping = (Shaping *) gesture;

  if (!has_extent (&shaping->shape))
    return;
  bt_editor_tool_state (gesture->editor)->shape = shaping->shape;
  bt_editor_set_tool (gesture->editor, BT_TOOL_NODES);
}

static void
click (BtGesture *gesture)
{
  bt_editor_tool_state (gesture->editor)->shape.centre = ((Shaping *) gesture)->corner;
  bt_edit_finish_shape (gesture->editor);
}

BtGesture *
bt_gesture_shape (BtEditor *editor, const BtPointerEvent *press)
{
  Shaping *shaping = g_new (Shaping, 1);

  *shaping = (Shaping) { { editor, *press, NULL, drag, end_drag, click },

                         bt_snap_pointer (editor, press),
                         bt_editor_tool_state (editor)->shape };
  return &shaping->parent;
}
