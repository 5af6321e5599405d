#include "files/bt-store.h"

#include "files/bt-file.h"

#include <glib/gi18n.h>

char *
bt_file_etag (GFile *file, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, error);
  const char *etag =
      info ? g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE) : NULL;

  if (!etag)
    return NULL;

  /* GIO's etag is a time, which some file systems keep only to the second. */
  return g_strdup_printf ("%s %" G_GUINT64_FORMAT, etag,
                          g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE));
}

BtStore *
bt_store_new (GFile *file, const BtScene *scene, const BtFormat *format)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);
  g_return_val_if_fail (scene && format && format->write, NULL);

  BtStore *store = g_new (BtStore, 1);

  *store = (BtStore) { g_object_ref (file), bt_scene_ref (scene), format,
                       bt_write_options_default (bt_notes_new ()) };
  return store;
}

void
bt_store_free (gpointer store)
{
  BtStore *self = store;

  g_object_unref (self->file);
  bt_scene_unref (self->scene);
  g_ptr_array_unref (self->writing.notes);
  g_clear_pointer (&self->only, g_array_unref);
  g_free (self->etag);
  g_free (self);
}

static bool
check_etag (const BtStore *self, GError **error)
{
  g_autofree char *etag = self->etag ? bt_file_etag (self->file, NULL) : NULL;

  if (!etag || g_str_equal (etag, self->etag))
    return true;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                       _ ("Another program has changed the file since you opened or saved it. "
                          "Overwrite its changes, or save under another name."));
  return false;
}

bool
bt_store_run (gpointer store, BtProgress *progress, GError **error)
{
  BtStore *self = store;
  /* A project holds nodes, not solutions, so it need not wait for them. */
  g_autoptr (BtScene) scene = self->format == &bt_project_format
                                  ? bt_scene_ref (self->scene)
                                  : bt_scene_refine (self->scene, progress);

  if (bt_progress_is_cancelled (progress))
    return false;
  self->writing.progress = progress;

  g_autoptr (BtScene) chosen =
      self->only ? bt_scene_new_subset (scene, self->only) : bt_scene_ref (scene);
  g_autoptr (GBytes) bytes = bt_format_write (self->format, chosen, &self->writing, error);

  self->writing.progress = NULL;
  if (!bytes || bt_progress_is_cancelled (progress) || !check_etag (self, error) ||
      !bt_file_store (self->file, bytes, error))
    return false;
  g_free (self->etag);
  self->etag = bt_file_etag (self->file, NULL);
  return true;
}
