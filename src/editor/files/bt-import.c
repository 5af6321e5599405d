#include "files/bt-import.h"

#include "files/bt-file.h"

#include <glib/gi18n.h>

BtImport *
bt_import_new (GFile *file, GBytes *bytes, BtUnit unit)
{
  g_return_val_if_fail (file || bytes, NULL);

  BtImport *import = g_atomic_rc_box_new0 (BtImport);

  import->file = file ? g_object_ref (file) : NULL;
  import->bytes = bytes ? g_bytes_ref (bytes) : NULL;
  import->reading =
      (BtReadOptions){ .name = _ ("Pasted Curve"), .unit = unit, .notes = bt_notes_new () };
  return import;
}

BtImport *
bt_import_ref (BtImport *import)
{
  return g_atomic_rc_box_acquire (import);
}

static void
clear (gpointer data)
{
  BtImport *import = data;

  g_clear_object (&import->file);
  g_clear_pointer (&import->bytes, g_bytes_unref);
  g_clear_pointer (&import->document, bt_document_unref);
  g_clear_pointer (&import->table, bt_table_free);
  g_ptr_array_unref (import->reading.notes);
}

void
bt_import_unref (gpointer import)
{
  g_atomic_rc_box_release_full (import, clear);
}

static bool
read_curves (BtImport *import, GError **error)
{
  if (!import->bytes)
    import->bytes = bt_file_load (import->file, error);
  if (!import->bytes)
    return false;

  g_autofree char *name = import->file ? bt_file_display_name (import->file) : g_strdup ("");
  import->format = bt_format_for_reading (name, import->bytes);
  if (import->format == &bt_table_format && !import->table_was_seen) {
    import->table = bt_table_new (import->bytes, error);
    if (!import->table && import->file)
      bt_file_name_in_error (import->file, error);
  } else if (import->file) {
    import->document =
        bt_file_parse (import->file, import->bytes, &import->reading, &import->format, error);
  } else {
    import->document = bt_format_read (import->format, import->bytes, &import->reading, error);
  }
  return import->table || import->document;
}

bool
bt_import_run (gpointer import, BtProgress *progress, GError **error)
{
  BtImport *self = import;

  self->reading.progress = progress;

  bool succeeded = read_curves (self, error);

  self->reading.progress = NULL;
  return succeeded && !bt_progress_is_cancelled (progress);
}
