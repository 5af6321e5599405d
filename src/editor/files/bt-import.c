#include "files/bt-import.h"

#include "files/bt-file.h"

#include "table/bt-airfoil-read.h"
#include <glib/gi18n.h>

BtImport *
bt_import_new (GFile *file, GBytes *bytes, BtUnit unit)
{
  g_return_val_if_fail (file || bytes, NULL);

  BtImport *import = g_atomic_rc_box_new0 (BtImport);

  import->file = file ? g_object_ref (file) : NULL;
  import->bytes = bytes ? g_bytes_ref (bytes) : NULL;
  import->reading =
      (BtReadOptions) { .name = _ ("Pasted Curve"), .unit = unit, .notes = bt_notes_new () };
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

/* Leaves the table for the user to see, unless it is an airfoil: that has nothing to choose. */
static bool
read_table (BtImport *import, GError **error)
{
  g_autoptr (BtTable) table = bt_table_new (import->bytes, error);
  BtReadOptions quiet = { import->reading.name, import->reading.unit,
                          .literal = import->reading.literal };
  g_autoptr (BtDocument) airfoil = table ? bt_table_to_airfoil (table, false, &quiet) : NULL;

  if (!table && import->file)
    bt_file_name_in_error (import->file, error);
  if (!airfoil)
    import->table = g_steal_pointer (&table);
  return import->table || airfoil;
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
  if (import->format == &bt_table_format && !import->table_was_seen && !read_table (import, error))
    return false;
  if (import->table)
    return true;

  if (import->file) {
    import->document =
        bt_file_parse (import->file, import->bytes, &import->reading, &import->format, error);
  } else {
    import->document = bt_format_read (import->format, import->bytes, &import->reading, error);
  }
  return import->document != NULL;
}

bool
bt_import_run (gpointer import, BtProgress *progress, GError **error)
{
  BtImport *self = import;

  g_clear_pointer (&self->document, bt_document_unref);
  g_ptr_array_set_size (self->reading.notes, 0);
  bt_correction_apply (self->correction, &self->guesses, &self->reading);
  self->reading.progress = progress;

  bool succeeded = read_curves (self, error);

  self->reading.progress = NULL;
  return succeeded && !bt_progress_is_cancelled (progress);
}
