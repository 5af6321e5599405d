#include "files/bt-load.h"

#include "files/bt-file.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

BtLoad *
bt_load_new (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  BtLoad *load = g_new (BtLoad, 1);

  *load = (BtLoad) { .file = g_object_ref (file), .notes = bt_notes_new () };
  return load;
}

void
bt_load_free (gpointer load)
{
  BtLoad *self = load;

  g_object_unref (self->file);
  g_clear_pointer (&self->scene, bt_scene_unref);
  g_clear_pointer (&self->mipmap, bt_mipmap_unref);
  g_ptr_array_unref (self->notes);
  g_free (self->etag);
  g_free (self);
}

bool
bt_load_run (gpointer load, BtProgress *progress, GError **error)
{
  BtLoad *self = load;
  BtReadOptions reading = { .notes = self->notes, .progress = progress };

  bt_correction_apply (self->correction, &self->guesses, &reading);
  /* First, so that a change during the reading counts as a change. */
  self->etag = bt_file_etag (self->file, NULL);

  g_autoptr (BtDocument) document = bt_file_read (self->file, &reading, &self->format, error);

  if (!document)
    return false;

  GBytes *image = document->reference_image.data;

  self->mipmap = image ? bt_mipmap_decode (&document->reference_image, NULL) : NULL;
  if (image && !self->mipmap)
    bt_notes_add (
        self->notes,
        _ ("The reference image is damaged and cannot be shown. Choose it again, or remove it."));
  self->scene = bt_scene_new (document, BT_QUALITY_DRAFT, NULL, progress);
  return !bt_progress_is_cancelled (progress);
}
