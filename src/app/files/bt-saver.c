/* Saving, and asking before unsaved changes would be lost. */

#include "window/bt-window-private.h"

#include "files/bt-file.h"
#include "files/bt-recent.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

static void save_to (BtWindow *self, GFile *file, const char *stamp);

static void
on_failure_answered (GtkWindow *window, const char *answer, gpointer data)
{
  BtWindow *self = BT_WINDOW (window);

  if (g_str_equal (answer, "overwrite"))
    save_to (self, self->file, NULL);
  else if (g_str_equal (answer, "save-as"))
    bt_window_save_as (self);
  else
    self->closing = false;
}

static void
report_failure (BtWindow *self, const GError *error)
{
  const BtResponse cancel = { "cancel", _ ("_Cancel") };
  const BtResponse save_as = { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED };
  BtQuestion changed = {
    _ ("File Changed on Disk"),
    error->message,
    { cancel, { "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE }, save_as }
  };
  BtQuestion failed = { _ ("Could Not Save"), error->message, { cancel, save_as } };

  bt_ask_question (GTK_WINDOW (self),
                   g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG) ? &changed : &failed,
                   on_failure_answered, NULL);
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *self = BT_WINDOW (source);
  g_autoptr (GError) error = NULL;
  const BtStoreJob *job = bt_store_job_finish (result, &error);
  bool again = self->save_again;

  self->saving = false;
  self->save_again = false;
  if (bt_window_is_gone (self))
    return;
  if (!job) {
    report_failure (self, error);
    return;
  }

  if (!self->file || !g_file_equal (self->file, job->file))
    bt_recent_add (job->file);
  bt_window_set_file (self, job->file, job->stamp);
  bt_editor_mark_saved (self->editor, job->scene->document);
  if (again) {
    bt_window_save (self);
  } else if (self->closing) {
    self->closing = false;
    gtk_window_close (GTK_WINDOW (self));
  }
}

static void
save_to (BtWindow *self, GFile *file, const char *stamp)
{
  BtStoreJob *job = bt_store_job_new (file, bt_editor_scene (self->editor), &bt_project_format);

  job->stamp = g_strdup (stamp);
  self->saving = true;
  bt_store_job_run_async (self, job, on_saved, NULL);
}

static void
on_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  if (file)
    save_to (BT_WINDOW (window), file, NULL);
  else
    BT_WINDOW (window)->closing = false;
}

void
bt_window_save_as (BtWindow *self)
{
  if (!self->loading)
    bt_choose_file_to_save (GTK_WINDOW (self), _ ("Save As"), self->name, BT_PROJECT_SUFFIX,
                            bt_window_neighbour (self), on_chosen, NULL);
}

void
bt_window_save (BtWindow *self)
{
  if (self->saving)
    self->save_again = true;
  else if (self->file)
    save_to (self, self->file, self->stamp);
  else
    bt_window_save_as (self);
}

static void
on_close_answered (GtkWindow *window, const char *answer, gpointer data)
{
  BtWindow *self = BT_WINDOW (window);

  if (g_str_equal (answer, "discard")) {
    bt_editor_mark_saved (self->editor, bt_editor_document (self->editor));
    gtk_window_close (window);
  } else if (g_str_equal (answer, "save")) {
    self->closing = true;
    bt_window_save (self);
  }
}

bool
bt_window_confirm_close (BtWindow *self)
{
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that are not saved. They will be lost if you discard them."),
      self->name);
  BtQuestion question = { _ ("Save Changes?"),
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                            { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED } } };

  if (self->saving)
    self->closing = true;
  else if (bt_editor_is_modified (self->editor))
    bt_ask_question (GTK_WINDOW (self), &question, on_close_answered, NULL);
  else
    return true;
  return false;
}
