#include "files/bt-image-import.h"

#include "files/bt-file.h"

#include <glib/gi18n.h>

/* The project holds the image, and must stay quick to save. */
#define MAX_IMAGE_MEGABYTES 40
#define FIRST_OPACITY 0.6
/* How much of the view's width or height a first image takes. */
#define VIEW_SHARE 0.85

struct BtImageImport {
  GFile *file;
  GBytes *bytes;
  BtMipmap *mipmap;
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
  g_clear_pointer (&self->mipmap, bt_mipmap_free);
  g_free (self);
}

bool
bt_image_import_run (gpointer import, BtProgress *progress, GError **error)
{
  BtImageImport *self = import;

  if (!self->bytes)
    self->bytes = bt_file_load (self->file, error);
  if (!self->bytes)
    return false;
  if (g_bytes_get_size (self->bytes) > (gsize) MAX_IMAGE_MEGABYTES * 1000 * 1000)
    return bt_fail (error, _ ("The image is larger than %d MB. Save a smaller copy of it."),
                    MAX_IMAGE_MEGABYTES);

  self->mipmap = bt_mipmap_decode (self->bytes, error);
  return self->mipmap && !bt_progress_is_cancelled (progress);
}

static BtReferenceImage
fitted_to_view (const BtMipmap *mipmap, const BtView *view)
{
  double height_per_width =
      bt_box_size (bt_mipmap_box (mipmap, &(BtReferenceImage){ .width = 1 })).y;
  double pixels = fmax (fmin (view->width, view->height / height_per_width), 1);

  return (BtReferenceImage){
    .present = true,
    .centre = bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view))),
    .width = VIEW_SHARE * pixels / view->scale,
    .opacity = FIRST_OPACITY,
  };
}

void
bt_image_import_apply (BtImageImport *import, BtEditor *editor)
{
  g_return_if_fail (import && import->mipmap);

  BtReferenceImage *image = &bt_editor_edit (editor)->reference_image;

  if (!image->present)
    *image = fitted_to_view (import->mipmap, bt_editor_view (editor));
  g_clear_pointer (&image->data, g_bytes_unref);
  image->data = g_bytes_ref (import->bytes);
  bt_editor_offer_mipmap (editor, import->bytes, g_steal_pointer (&import->mipmap));
  bt_editor_commit (editor);
}

bool
bt_file_is_image (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), false);

  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *type = g_content_type_guess (name, NULL, 0, NULL);
  const BtFormat *format = bt_format_for_name (name);

  return g_str_has_prefix (type, "image/") && !(format && format->read);
}
