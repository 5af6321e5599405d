/* On the box round a selection: its corners scale, its sides stretch, and its knob rotates. */

#include "commands/bt-node-edits.h"
#include "commands/bt-subject.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

/* The selection is never squashed flat, since there would be no way back from that. */
#define LEAST_FACTOR 1e-3

typedef struct {
  BtGesture parent;
  BtHandle handle;
  BtBox bounds;
  BtVec pressed;
} Transform;

static double
factor_for (double travel, double extent)
{
  double factor = extent != 0 ? 1 + travel / extent : 1;

  return copysign (fmax (fabs (factor), LEAST_FACTOR), factor);
}

/* The opposite side stays where it is, or with Shift the centre does. */
static BtAffine
scaling (const Transform *transform, BtVec travel, bool about_centre)
{
  BtVec side = bt_scale_handle_side (transform->handle.index);
  BtVec size = bt_box_size (transform->bounds);
  BtVec arm = bt_vec (side.x * size.x / 2, side.y * size.y / 2);
  BtVec fixed = bt_add_scaled (bt_box_centre (transform->bounds), arm, about_centre ? 0 : -1);
  BtVec extent = bt_scale (arm, about_centre ? 1 : 2);
  double uniform = factor_for (bt_dot (travel, bt_normalise (extent)), bt_norm (extent));

  if (side.x != 0 && side.y != 0)
    return bt_affine_scale (fixed, (BtVec) { uniform, uniform, fabs (uniform) });
  return bt_affine_scale (
      fixed, (BtVec) { factor_for (travel.x, extent.x), factor_for (travel.y, extent.y), 1 });
}

static BtAffine
rotation (const Transform *transform, BtVec point, bool stepped)
{
  BtVec centre = bt_box_centre (transform->bounds);
  double degrees =
      bt_degrees (bt_signed_angle (bt_sub (transform->pressed, centre), bt_sub (point, centre)));

  return bt_affine_rotate (centre, bt_radians (stepped ? bt_stepped_degrees (degrees) : degrees));
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const Transform *transform = (Transform *) gesture;
  BtVec point = bt_point_under (gesture->editor, pointer);
  BtAffine affine = transform->handle.kind == BT_HANDLE_ROTATE
                        ? rotation (transform, point, pointer->shift)
                        : scaling (transform, bt_sub (point, transform->pressed), pointer->shift);

  if (transform->handle.kind == BT_HANDLE_ROTATE)
    bt_gesture_caption (gesture, bt_degrees (bt_heading (affine.x_axis)), "°");
  else
    bt_gesture_caption (gesture, 100 * (affine.x_axis.x != 1 ? affine.x_axis.x : affine.y_axis.y),
                        "%");
  bt_editor_rewind (gesture->editor, gesture->base);
  bt_edit_transform_selected (gesture->editor, &affine);
}

BtGesture *
bt_gesture_transform (BtEditor *editor, const BtPointerEvent *press, BtHandle handle)
{
  Transform *transform = g_new (Transform, 1);

  *transform = (Transform) {
    .parent = { editor, *press, .drag = drag },
    .handle = handle,
    .bounds = bt_subject_bounds (editor),
    .pressed = bt_point_under (editor, press),
  };
  return &transform->parent;
}
