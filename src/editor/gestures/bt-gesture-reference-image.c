/* Moving the reference image. */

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
