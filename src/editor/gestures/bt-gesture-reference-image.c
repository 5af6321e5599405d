/* Moving the reference image, and marking a known distance on it. */

#include "gestures/bt-gesture-kinds.h"

typedef struct {
  BtGesture parent;
  BtVec hold; /* from the pointer to the image's centre */
} Slide;

static void
slide (BtGesture *gesture, const BtPointerEvent *pointer)
{
  bt_editor_edit (gesture->editor)->reference_image.centre =
      bt_add (bt_point_under (gesture->editor, pointer), ((Slide *) gesture)->hold);
}

BtGesture *
bt_gesture_reference_image (BtEditor *editor, const BtPointerEvent *press)
{
  const BtReferenceImage *reference_image = &bt_editor_document (editor)->reference_image;
  const BtMipmap *mipmap = bt_editor_mipmap (editor);

  if (!mipmap || reference_image->locked || bt_editor_view (editor)->plane != BT_PLANE_TOP ||
      !bt_box_contains (bt_mipmap_box (mipmap, reference_image), bt_point_under (editor, press)))
    return NULL;

  Slide *gesture = g_new (Slide, 1);

  *gesture = (Slide) { { editor, *press, .drag = slide, .click = bt_gesture_click_through },
                       bt_sub (reference_image->centre, bt_point_under (editor, press)) };
  return &gesture->parent;
}

/* The stroke holds the first mark, and a second that follows the pointer until it is clicked. */
static void
mark (BtGesture *gesture)
{
  GArray *stroke = bt_editor_overlay (gesture->editor)->stroke;
  BtVec ends[] = { bt_point_under (gesture->editor, &gesture->press),
                   bt_point_under (gesture->editor, &gesture->press) };

  if (stroke->len == 0) {
    g_array_append_vals (stroke, ends, G_N_ELEMENTS (ends));
  } else if (!bt_vec_equal (ends[1], g_array_index (stroke, BtVec, 0))) {
    bt_editor_measure (gesture->editor, g_array_index (stroke, BtVec, 0), ends[1]);
  }
}

BtGesture *
bt_gesture_measure (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  *gesture = (BtGesture) { editor, *press, .end_drag = mark, .click = mark };
  return gesture;
}
