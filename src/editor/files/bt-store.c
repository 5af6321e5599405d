#include "files/bt-store.h"

#include "files/bt-file.h"

#include <glib/gi18n.h>

typedef struct {
  GFile *file;
  BtReadOptions reading;
} LoadJob;

char *
bt_store_stamp (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);
  const char *etag =
      info ? g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE) : NULL;

  /* The etag is a time, which some file systems keep only to the second. */
  return etag ? g_strdup_printf (
                    "%s %" G_GUINT64_FORMAT, etag,
                    g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE))
              : NULL;
}

void
bt_loaded_free (BtLoaded *loaded)
{
  g_clear_pointer (&loaded->scene, bt_scene_unref);
  g_clear_pointer (&loaded->mipmap, bt_mipmap_free);
  g_ptr_array_unref (loaded->notes);
  g_free (loaded->stamp);
  g_free (loaded);
}

static void
load_job_free (gpointer data)
{
  LoadJob *job = data;

  g_object_unref (job->file);
  g_free (job);
}

static void
load_in_thread (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  LoadJob *job = data;
  g_autoptr (BtLoaded) loaded = g_new0 (BtLoaded, 1);
  GError *error = NULL;

  loaded->notes = job->reading.notes = bt_notes_new ();
  loaded->stamp = bt_store_stamp (job->file);

  g_autoptr (BtDocument) document =
      bt_file_read (job->file, &job->reading, &loaded->format, &error);

  if (!document) {
    g_task_return_error (task, error);
    return;
  }
  loaded->mipmap = document->reference_image.data
                       ? bt_mipmap_decode (document->reference_image.data, NULL)
                       : NULL;
  if (document->reference_image.data && !loaded->mipmap)
    bt_notes_add (
        loaded->notes,
        _ ("The reference image is damaged and cannot be shown. Choose it again, or remove it."));
  loaded->scene = bt_scene_new (document, BT_QUALITY_DRAFT, NULL, NULL);
  g_task_return_pointer (task, g_steal_pointer (&loaded), (GDestroyNotify) bt_loaded_free);
}

void
bt_store_load_async (gpointer owner, GFile *file, const BtReadOptions *reading,
                     GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (owner, NULL, callback, data);
  LoadJob *job = g_new (LoadJob, 1);

  *job = (LoadJob){ g_object_ref (file), *reading };
  g_task_set_task_data (task, job, load_job_free);
  g_task_run_in_thread (task, load_in_thread);
}

BtLoaded *
bt_store_load_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

BtStoreJob *
bt_store_job_new (GFile *file, const BtScene *scene, const BtFormat *format)
{
  BtStoreJob *job = g_new (BtStoreJob, 1);

  *job = (BtStoreJob){ g_object_ref (file), bt_scene_ref (scene), format,
                       bt_write_options_default (bt_notes_new ()) };
  return job;
}

void
bt_store_job_free (BtStoreJob *job)
{
  g_object_unref (job->file);
  bt_scene_unref (job->scene);
  g_ptr_array_unref (job->writing.notes);
  g_free (job->stamp);
  g_free (job);
}

static bool
check_stamp (const BtStoreJob *job, GError **error)
{
  g_autofree char *stamp = job->stamp ? bt_store_stamp (job->file) : NULL;

  if (!stamp || g_str_equal (stamp, job->stamp))
    return true;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                       _ ("Another program has changed the file since you opened or saved it. "
                          "Overwrite its changes, or save under another name."));
  return false;
}

bool
bt_store_job_run (BtStoreJob *job, GError **error)
{
  /* A project holds nodes, not solutions, so it need not wait for them. */
  BtQuality quality = job->format == &bt_project_format ? BT_QUALITY_DRAFT : BT_QUALITY_FULL;
  g_autoptr (BtScene) scene = bt_scene_new (job->scene->document, quality, job->scene, NULL);
  g_autoptr (GBytes) bytes = bt_format_write (job->format, scene, &job->writing, error);

  if (!bytes || !check_stamp (job, error) || !bt_file_store (job->file, bytes, error))
    return false;
  g_free (job->stamp);
  job->stamp = bt_store_stamp (job->file);
  return true;
}

static void
store_in_thread (GTask *task, gpointer owner, gpointer job, GCancellable *cancellable)
{
  GError *error = NULL;

  if (bt_store_job_run (job, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

void
bt_store_job_run_async (gpointer owner, BtStoreJob *job, GAsyncReadyCallback callback,
                        gpointer data)
{
  g_autoptr (GTask) task = g_task_new (owner, NULL, callback, data);

  g_task_set_task_data (task, job, (GDestroyNotify) bt_store_job_free);
  g_task_run_in_thread (task, store_in_thread);
}

BtStoreJob *
bt_store_job_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error) ? g_task_get_task_data (G_TASK (result))
                                                           : NULL;
}
