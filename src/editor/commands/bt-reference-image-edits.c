#include "commands/bt-reference-image-edits.h"

#include "bt-format.h"
#include "fields/bt-field.h"

#include <glib/gi18n.h>

/* The project holds the image, and must stay quick to save. */
#define MAX_IMAGE_MEGABYTES 40
#define FIRST_OPACITY 0.6
#define VIEW_SHARE 0.85

bool
bt_editor_set_reference_image (BtEditor *editor, GBytes *image, GError **error)
{
  if (g_bytes_get_size (image) > (gsize) MAX_IMAGE_MEGABYTES * 1000 * 1000)
    return bt_fail (error, _ ("The image is larger than %d MB. Save a smaller copy of it."),
                    MAX_IMAGE_MEGABYTES);

  BtMipmap *mipmap = bt_mipmap_decode (image, error);

  if (!mipmap)
    return false;

  const BtView *view = bt_editor_view (editor);
  BtReferenceImage *reference_image = &bt_editor_edit (editor)->reference_image;
  BtVec proportions = bt_box_size (bt_mipmap_box (mipmap, &(BtReferenceImage){ .width = 1 }));

  /* A replacement takes the old one's place and scale. */
  if (!reference_image->present) {
    *reference_image = (BtReferenceImage){ .present = true, .opacity = FIRST_OPACITY };
    reference_image->centre = bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view)));
    reference_image->width =
        VIEW_SHARE * fmax (fmin (view->width, view->height / proportions.y), 1) / view->scale;
  }
  g_clear_pointer (&reference_image->data, g_bytes_unref);
  reference_image->data = g_bytes_ref (image);
  bt_editor_offer_mipmap (editor, image, mipmap);
  bt_editor_commit (editor);
  return true;
}

char *
bt_editor_calibrate (BtEditor *editor, const char *length)
{
  const BtVec *marks = bt_editor_measured (editor);
  double wanted = 0;

  if (!bt_length_parse (length, bt_editor_document (editor)->unit, &wanted) ||
      wanted < BT_FIELD_MIN_POSITIVE || wanted > BT_FIELD_MAX)
    return bt_length_error_message (length);

  BtReferenceImage *reference_image = &bt_editor_edit (editor)->reference_image;
  double factor = wanted / bt_distance (marks[0], marks[1]);
  BtView *view = bt_editor_view (editor);

  reference_image->centre = bt_lerp (marks[0], reference_image->centre, factor);
  reference_image->width *= factor;
  reference_image->locked = true;
  bt_editor_commit (editor);

  /* The picture stays as it is on the screen, and the rulers change. */
  bt_view_zoom (view, 1 / factor, bt_view_plane_to_screen (view, marks[0]));
  bt_editor_notify (editor, BT_CHANGED_VIEW);
  return NULL;
}
