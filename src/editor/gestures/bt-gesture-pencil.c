/* A freehand stroke becomes a rational fit at once, which stands in until it has been faired. */

#include "commands/bt-node-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

/* All in pixels. A hand shakes by about the tolerance: less keeps the shake, more loses detail.
 * Ends nearer than the last close the curve. */
#define NODE_SPACING 6.0
#define TOLERANCE 2.5
#define CLOSING_DISTANCE 16.0

static GArray *
stroke_of (const BtGesture *gesture)
{
  return bt_editor_overlay (gesture->editor)->stroke;
}

static void
extend (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const BtView *view = bt_editor_view (gesture->editor);
  GArray *stroke = stroke_of (gesture);
  BtVec point = bt_snap_to_pixel (view, bt_view_to_document (view, pointer->pixel, bt_vec (0, 0)));

  if (stroke->len == 0 ||
      bt_distance (point, g_array_index (stroke, BtVec, stroke->len - 1)) * view->scale >=
          NODE_SPACING)
    g_array_append_val (stroke, point);
}

static void
begin (BtGesture *gesture)
{
  extend (gesture, &gesture->press);
}

static void
finish (BtGesture *gesture)
{
  BtEditor *editor = gesture->editor;
  const GArray *stroke = stroke_of (gesture);
  const BtVec *points = (const BtVec *) stroke->data;
  double scale = bt_editor_view (editor)->scale;
  int count = (int) stroke->len;

  if (count < 2)
    return;
  if (!bt_editor_editable_curve (editor) || bt_curve_node_count (bt_editor_curve (editor)) > 0)
    bt_edit_new_curve (editor);

  BtCurve *curve = bt_editor_edit_curve (editor);

  curve->closed = count * NODE_SPACING > 4 * CLOSING_DISTANCE &&
                  bt_distance (points[0], points[count - 1]) * scale < CLOSING_DISTANCE;
  while (curve->closed && count > 3 &&
         bt_distance (points[0], points[count - 1]) * scale < CLOSING_DISTANCE)
    count--;

  for (int i = 0; i < count; i++)
    bt_curve_append (curve, bt_node_at (points[i]));

  double tolerance = bt_rounded_to_pixel (bt_editor_view (editor), TOLERANCE / scale);

  bt_curve_set_algorithm (curve, &bt_fit_algorithm);
  bt_curve_set_option (curve, "tolerance", g_variant_new_double (tolerance));
  bt_editor_commit (editor);
  g_signal_emit_by_name (editor, "sketched", tolerance);
}

static void
clear (BtGesture *gesture)
{
  g_array_set_size (stroke_of (gesture), 0);
}

BtGesture *
bt_gesture_pencil (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  *gesture = (BtGesture) { editor, *press, begin, extend, finish, NULL, clear };
  return gesture;
}
