#include "files/bt-exporter.h"

#include "dialogs/bt-export-dialog.h"
#include "dialogs/bt-message.h"
#include "files/bt-destination.h"
#include "files/bt-file-name.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

static void
on_exported (gpointer owner, gpointer data, const GError *error)
{
  BtWorkspace *workspace = owner;
  const BtStore *store = data;
  g_autofree char *name = bt_file_display_name (store->file);
  g_autofree char *summary =
      error ? g_strdup_printf (_ ("Export cancelled; “%s” was not written"), name)
            : g_strdup_printf (_ ("Exported “%s”"), name);

  if (error && !bt_error_is_cancellation (error)) {
    bt_show_error (workspace->window, _ ("Could Not Export"), error);
    return;
  }
  bt_toast_show (workspace->toasts, summary);
  if (!error)
    bt_show_notes (workspace->window, summary, store->writing.notes);
}

static void
on_destination_chosen (GFile *file, const BtFormat *format, gpointer data)
{
  BtWorkspace *workspace = data;

  if (!file)
    return;

  BtStore *store = bt_store_new (file, bt_editor_scene (workspace->editor), format);

  store->writing = bt_export_options (workspace->settings, store->writing.notes);
  bt_job_queue_add (workspace->jobs, _ ("Exporting…"), BT_JOB_WRITING,
                    &(BtJobSpec){ bt_store_run, store, bt_store_free, on_exported, workspace });
}

static void
on_options_chosen (BtWorkspace *workspace)
{
  bt_choose_destination (workspace, _ ("Export"), bt_export_format (workspace->settings),
                         on_destination_chosen, workspace);
}

void
bt_export (BtWorkspace *workspace)
{
  g_return_if_fail (workspace != NULL);

  BtExportDialog *dialog = bt_export_dialog_new (
      workspace->window, bt_editor_scene (workspace->editor), workspace->settings);

  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect_swapped (dialog, "chosen", G_CALLBACK (on_options_chosen), workspace);
  gtk_window_present (GTK_WINDOW (dialog));
}
