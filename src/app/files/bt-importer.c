/* Adding curves from elsewhere to the document. */

#include "window/bt-window-private.h"

#include "commands/bt-paste-edits.h"
#include "dialogs/bt-table-dialog.h"
#include "files/bt-import.h"

#include <glib/gi18n.h>

static void start (BtWindow *self, BtImport *import);

static void
on_table_chosen (BtTableDialog *dialog, BtImport *import)
{
  import->reading.table = bt_table_dialog_choice (dialog);
  import->table_was_seen = true;
  start (BT_WINDOW (gtk_window_get_transient_for (GTK_WINDOW (dialog))), import);
}

static void
release_import (gpointer import, GClosure *closure)
{
  bt_import_unref (import);
}

static void
preview_table (BtWindow *self, BtImport *import)
{
  BtTableDialog *dialog = bt_table_dialog_new (GTK_WINDOW (self), g_steal_pointer (&import->table),
                                               import->reading.unit);

  g_signal_connect_data (dialog, "chosen", G_CALLBACK (on_table_chosen), bt_import_ref (import),
                         release_import, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
bt_window_offer_size (BtWindow *self, const BtFormat *format)
{
  if (format == &bt_airfoil_format)
    bt_window_offer (self, _ ("Airfoil files give no true size"), _ ("Set Width"), "win.set-width");
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *self = BT_WINDOW (source);
  g_autoptr (GError) error = NULL;
  BtImport *import = bt_import_finish (result, &error);

  if (!bt_window_end_loading (self) || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  if (!import) {
    bt_show_message (GTK_WINDOW (self), _ ("Could Not Import"), error->message);
  } else if (import->table) {
    preview_table (self, import);
  } else {
    bt_edit_paste (self->editor, import->document);
    bt_editor_commit (self->editor);
    bt_window_offer_size (self, import->format);
    bt_window_show_notes (self, _ ("Imported With Warnings"), import->reading.notes);
  }
}

void
bt_window_import_next (BtWindow *self)
{
  g_autoptr (BtImport) import = self->loading ? NULL : g_queue_pop_head (&self->imports);

  if (!import)
    return;
  import->reading.progress = bt_window_begin_loading (self, _ ("Importing…"));
  bt_import_run_async (self, import, on_read);
}

void
bt_window_forget_imports (BtWindow *self)
{
  g_queue_clear_full (&self->imports, (GDestroyNotify) bt_import_unref);
}

static void
start (BtWindow *self, BtImport *import)
{
  g_queue_push_tail (&self->imports, bt_import_ref (import));
  bt_window_import_next (self);
}

void
bt_window_import (BtWindow *self, GFile *file, GBytes *bytes)
{
  g_autoptr (BtImport) import =
      bt_import_new (file, bytes, bt_editor_document (self->editor)->unit);

  start (self, import);
}

static void
on_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  if (file && bt_file_is_image (file))
    bt_window_use_image_file (BT_WINDOW (window), file);
  else if (file)
    bt_window_import (BT_WINDOW (window), file, NULL);
}

void
bt_window_choose_and_import (BtWindow *self)
{
  bt_window_choose_readable (self, _ ("Import"), on_chosen);
}

void
bt_window_drop_file (BtWindow *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  const BtFormat *format = bt_format_for_name (name);

  if (format && format->read && format != &bt_project_format)
    bt_window_import (self, file, NULL);
  else
    bt_window_open_file (self, file);
}
