#include "files/bt-exporter.h"

#include "dialogs/bt-export-dialog.h"
#include "dialogs/bt-message.h"
#include "dialogs/bt-purpose-row.h"
#include "files/bt-destination.h"
#include "files/bt-file-name.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

/* The window's data: what waits for its file to be chosen, and what was written last. */
#define PENDING_KEY "bt-pending-export"
#define LAST_KEY "bt-last-export"

typedef struct {
  const BtFormat *format;
  BtWriteOptions writing; /* with no notes */
  GArray *only;           /* as in BtStore */
  GFile *file;            /* once it is written */
  char *etag;
} Export;

static void
export_free (gpointer data)
{
  Export *export = data;

  g_clear_pointer (&export->only, g_array_unref);
  g_clear_object (&export->file);
  g_free (export->etag);
  g_free (export);
}

static Export *
remember (BtWorkspace *workspace, const char *key, const BtFormat *format, BtWriteOptions writing,
          GArray *only)
{
  Export *export = g_new (Export, 1);

  *export = (Export) { format, writing, only ? g_array_ref (only) : NULL };
  export->writing.notes = NULL;
  g_object_set_data_full (G_OBJECT (workspace->window), key, export, export_free);
  return export;
}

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
  if (error)
    return;

  Export *last = remember (workspace, LAST_KEY, store->format, store->writing, store->only);

  last->file = g_object_ref (store->file);
  last->etag = g_strdup (store->etag);
  bt_show_notes (workspace->window, summary, store->writing.notes);
}

static void
add_export (BtWorkspace *workspace, const Export *export, GFile *file, const BtFormat *format)
{
  BtStore *store = bt_store_new (file, bt_editor_scene (workspace->editor), format);
  GPtrArray *notes = store->writing.notes;

  store->writing = export->writing;
  store->writing.notes = notes;
  store->only = export->only ? g_array_ref (export->only) : NULL;
  bt_job_queue_add (workspace->jobs, _ ("Exporting…"), BT_JOB_WRITING,
                    &(BtJobSpec) { bt_store_run, store, bt_store_free, on_exported, workspace });
}

static void
on_destination_chosen (GFile *file, const BtFormat *format, gpointer data)
{
  BtWorkspace *workspace = data;

  if (file)
    add_export (workspace, g_object_get_data (G_OBJECT (workspace->window), PENDING_KEY), file,
                format);
}

static void
ask_for_file (BtWorkspace *workspace, const BtFormat *format, BtWriteOptions writing, GArray *only)
{
  remember (workspace, PENDING_KEY, format, writing, only);
  bt_choose_destination (workspace, _ ("Export"), format, on_destination_chosen, workspace);
}

static void
on_options_chosen (BtWorkspace *workspace, BtExportDialog *dialog)
{
  ask_for_file (workspace, bt_purpose_from_settings (workspace->settings)->format,
                bt_export_dialog_options (dialog), bt_export_dialog_curves (dialog));
}

/* The ids of the curves that have a selected node; NULL if that is none, or all that are drawn. */
static GArray *
selected_curves (BtEditor *editor)
{
  const BtDocument *document = bt_editor_document (editor);
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));
  bool leaves_any = false;

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);

    if (bt_selection_touches_curve (bt_editor_selection (editor), i))
      g_array_append_vals (ids, (BtId[]) { bt_document_curve_id (document, i) }, 1);
    else
      leaves_any |= !curve->hidden && !curve->guide;
  }
  return leaves_any && ids->len > 0 ? g_steal_pointer (&ids) : NULL;
}

void
bt_export (BtWorkspace *workspace)
{
  g_autoptr (GArray) selected = selected_curves (workspace->editor);
  BtExportDialog *dialog =
      bt_export_dialog_new (workspace->window, workspace->editor, selected, workspace->settings);

  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect_swapped (dialog, "chosen", G_CALLBACK (on_options_chosen), workspace);
  gtk_window_present (GTK_WINDOW (dialog));
}

static bool
has_any_of (const BtDocument *document, const GArray *ids)
{
  for (guint i = 0; i < ids->len; i++)
    if (bt_document_find_curve (document, g_array_index (ids, BtId, i), 0) != BT_NO_CURVE)
      return true;
  return false;
}

void
bt_export_again (BtWorkspace *workspace)
{
  const Export *last = g_object_get_data (G_OBJECT (workspace->window), LAST_KEY);
  g_autofree char *etag = last ? bt_file_etag (last->file, NULL) : NULL;

  if (!last || (last->only && !has_any_of (bt_editor_document (workspace->editor), last->only)))
    bt_export (workspace);
  else if (etag && g_strcmp0 (etag, last->etag) != 0)
    ask_for_file (workspace, last->format, last->writing, last->only);
  else
    add_export (workspace, last, last->file, last->format);
}
