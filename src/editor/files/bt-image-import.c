#include "files/bt-image-import.h"

#include "files/bt-file.h"
#include "pictures/bt-picture-strip.h"

#include <glib/gi18n.h>

/* The project holds the image, and must stay quick to save. */
#define MAX_IMAGE_MEGABYTES 40
#define FIRST_OPACITY 0.6
/* How much of the view's width or height a first image takes. */
#define VIEW_SHARE 0.85

/* Pixels to the inch. Screens and phones record up to this many without meaning a size. */
#define NOMINAL_RESOLUTION 97.0

struct BtImageImport {
  GFile *file;
  GBytes *bytes;
  BtMipmap *mipmap;
  BtImageKind kind;
};

BtImageImport *
bt_image_import_new (GFile *file, GBytes *bytes)
{
  g_return_val_if_fail (file || bytes, NULL);

  BtImageImport *import = g_new0 (BtImageImport, 1);

  import->file = file ? g_object_ref (file) : NULL;
  import->bytes = bytes ? g_bytes_ref (bytes) : NULL;
  return import;
}

void
bt_image_import_free (gpointer import)
{
  BtImageImport *self = import;

  g_clear_object (&self->file);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->mipmap, bt_mipmap_unref);
  g_free (self);
}

static BtImageKind
kind_of (const BtPicture *picture)
{
  BtVec pixel = picture->pixel;
  BtQuadrilateral corners;

  if (bt_picture_find_sheet (picture, 0, &corners))
    return BT_IMAGE_OF_SHEET;
  return pixel.x > 0 && pixel.x == pixel.y && pixel.x < BT_MM_PER_INCH / NOMINAL_RESOLUTION
             ? BT_IMAGE_SCAN
             : BT_IMAGE_UNSIZED;
}

static bool
check_size (GBytes *bytes, GError **error)
{
  return g_bytes_get_size (bytes) <= (gsize) MAX_IMAGE_MEGABYTES * 1000 * 1000 ||
         bt_fail (error, _ ("The image is larger than %d MB. Save a smaller copy of it."),
                  MAX_IMAGE_MEGABYTES);
}

bool
bt_image_import_run (gpointer import, BtProgress *progress, GError **error)
{
  BtImageImport *self = import;

  if (!self->bytes)
    self->bytes = bt_file_load (self->file, error);
  if (!self->bytes || !check_size (self->bytes, error))
    return false;

  g_autoptr (BtPicture) picture = bt_picture_decode (self->bytes, BT_ORIENTATION_OF_FILE, error);

  if (!picture)
    return false;

  BtReferenceImage image = { .data = self->bytes };

  bt_reference_image_strip (&image);
  self->bytes = image.data;
  if (!check_size (self->bytes, error))
    return false;
  self->kind = kind_of (picture);
  self->mipmap = bt_mipmap_new (picture, &(BtSheet) { 0 }, error);
  return !bt_progress_is_cancelled (progress);
}

static BtReferenceImage
fitted_to_view (const BtMipmap *mipmap, const BtView *view)
{
  double height_per_width =
      bt_box_size (bt_mipmap_box (mipmap, &(BtReferenceImage) { .width = 1 })).y;
  double pixels = fmax (fmin (view->width, view->height / height_per_width), 1);

  return (BtReferenceImage) {
    .present = true,
    .centre = bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view))),
    .width = VIEW_SHARE * pixels / view->scale,
    .opacity = FIRST_OPACITY,
  };
}

static void
give_recorded_size (BtReferenceImage *image, const BtPicture *scan, BtUnit unit)
{
  BtVec size = bt_scale (scan->size, scan->pixel.x / bt_unit_in_mm (unit));

  image->centre = bt_scale (size, 0.5);
  image->width = size.x;
  image->locked = true;
}

BtImageKind
bt_image_import_apply (BtImageImport *import, BtEditor *editor)
{
  g_return_val_if_fail (import && import->mipmap, BT_IMAGE_UNSIZED);

  const BtPicture *picture = bt_mipmap_picture (import->mipmap);
  BtDocument *document = bt_editor_edit (editor);
  BtReferenceImage *image = &document->reference_image;
  BtImageKind kind =
      image->present && import->kind != BT_IMAGE_OF_SHEET ? BT_IMAGE_REPLACEMENT : import->kind;

  if (!image->present)
    *image = fitted_to_view (import->mipmap, bt_editor_view (editor));
  if (kind == BT_IMAGE_SCAN)
    give_recorded_size (image, picture, document->unit);
  g_clear_pointer (&image->data, g_bytes_unref);
  g_clear_pointer (&image->sheet.unknown, g_free);
  image->data = g_bytes_ref (import->bytes);
  image->sheet.present = false;
  image->orientation = picture->orientation > 1 ? picture->orientation : 0;
  bt_editor_offer_mipmap (editor, image, g_steal_pointer (&import->mipmap));
  bt_editor_commit (editor);
  if (kind == BT_IMAGE_SCAN)
    bt_editor_fit_view (editor);
  return kind;
}

bool
bt_file_is_image (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), false);

  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *type = g_content_type_guess (name, NULL, 0, NULL);
  const BtFormat *format = bt_format_for_name (name);

  return g_str_has_prefix (type, "image/") &&
         !(format && format->read && !bt_format_is_picture (format));
}
