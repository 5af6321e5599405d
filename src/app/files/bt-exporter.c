/* From the export dialog to a file. */

#include "window/bt-window-private.h"

#include "dialogs/bt-compat.h"
#include "dialogs/bt-export-dialog.h"
#include "files/bt-file.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

static void
on_exported (GObject *source, GAsyncResult *result, gpointer application)
{
  BtWindow *self = BT_WINDOW (source);
  g_autoptr (GError) error = NULL;
  const BtStoreJob *job = bt_store_job_finish (result, &error);

  g_application_release (application);
  if (bt_window_is_gone (self))
    return;
  if (!job) {
    bt_show_message (GTK_WINDOW (self), _ ("Could Not Export"), error->message);
    return;
  }

  g_autofree char *name = bt_file_display_name (job->file);
  g_autofree char *done = g_strdup_printf (_ ("Exported “%s”"), name);

  bt_window_toast (self, done);
  bt_window_show_notes (self, done, job->writing.notes);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  BtWindow *self = BT_WINDOW (window);

  if (!file)
    return;

  /* An extension that the user typed wins over the format in the dialog. */
  g_autofree char *name = bt_file_display_name (file);
  const BtFormat *typed = bt_format_for_name (name);
  BtStoreJob *job =
      bt_store_job_new (file, bt_editor_scene (self->editor),
                        typed && typed->write ? typed : bt_export_format (self->settings));
  GApplication *application = G_APPLICATION (gtk_window_get_application (window));

  job->writing = bt_export_options (self->settings, job->writing.notes);
  g_application_hold (application);
  bt_store_job_run_async (self, job, on_exported, application);
}

static void
on_options_chosen (BtWindow *self)
{
  g_autofree char *suffix =
      g_strconcat (".", bt_export_format (self->settings)->extensions[0], NULL);

  bt_choose_file_to_save (GTK_WINDOW (self), _ ("Export"), self->name, suffix,
                          bt_window_neighbour (self), on_file_chosen, NULL);
}

void
bt_window_export (BtWindow *self)
{
  BtExportDialog *dialog =
      bt_export_dialog_new (GTK_WINDOW (self), bt_editor_scene (self->editor), self->settings);

  g_signal_connect_object (dialog, "chosen", G_CALLBACK (on_options_chosen), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}
