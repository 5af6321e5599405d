#include "files/bt-importer.h"

#include "commands/bt-paste-edits.h"
#include "dialogs/bt-message.h"
#include "dialogs/bt-table-dialog.h"
#include "files/bt-image-import.h"
#include "files/bt-import.h"

#include "dialogs/bt-guess-dialog.h"
#include <glib/gi18n.h>

#define IMPORT_KEY "bt-import"

static void add_import (BtWorkspace *workspace, BtImport *import);

static void
on_table_chosen (BtTableDialog *dialog, BtWorkspace *workspace)
{
  BtImport *import = g_object_get_data (G_OBJECT (dialog), IMPORT_KEY);

  import->reading.table = bt_table_dialog_choice (dialog);
  import->table_was_seen = true;
  add_import (workspace, bt_import_ref (import));
}

static void
preview_table (BtWorkspace *workspace, BtImport *import)
{
  BtTableDialog *dialog = bt_table_dialog_new (workspace->window, g_steal_pointer (&import->table),
                                               import->reading.unit);

  g_object_set_data_full (G_OBJECT (dialog), IMPORT_KEY, bt_import_ref (import), bt_import_unref);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect (dialog, "chosen", G_CALLBACK (on_table_chosen), workspace);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
bt_offer_true_size (BtWorkspace *workspace, BtGuesses guesses)
{
  if (guesses.made & BT_GUESSED_AIRFOIL)
    bt_toast_offer (workspace->toasts, _ ("Airfoil files give no true size"), _ ("Set Width"),
                    "win.set-width");
}

/* An import while its notes are shown. */
typedef struct {
  BtWorkspace *workspace;
  BtImport *import;
  const BtDocument *result; /* the editor's document once it was added */
} Pasted;

static void
pasted_free (gpointer data)
{
  Pasted *pasted = data;

  bt_import_unref (pasted->import);
  bt_document_unref (pasted->result);
  g_free (pasted);
}

static void
import_again (BtCorrection correction, gpointer data)
{
  const Pasted *pasted = data;

  /* Of several dropped files, another may have been added since. */
  if (bt_editor_document (pasted->workspace->editor) == pasted->result)
    bt_editor_undo (pasted->workspace->editor);
  pasted->import->correction = correction;
  add_import (pasted->workspace, bt_import_ref (pasted->import));
}

static void
paste_curves (BtWorkspace *workspace, BtImport *import)
{
  int count = bt_document_curve_count (bt_editor_document (workspace->editor));

  bt_edit_paste (workspace->editor, import->document);
  bt_editor_commit (workspace->editor);
  if (bt_document_curve_count (bt_editor_document (workspace->editor)) == count) {
    bt_show_notes (workspace->window, _ ("Imported With Warnings"), import->reading.notes);
    return;
  }

  Pasted *pasted = g_new (Pasted, 1);

  *pasted = (Pasted) { workspace, bt_import_ref (import),
                       bt_document_ref (bt_editor_document (workspace->editor)) };
  bt_offer_true_size (workspace, import->guesses);
  bt_ask_about_guesses (workspace->window,
                        &(BtGuessQuestion) { _ ("Imported With Warnings"), import->reading.notes,
                                             import->guesses, import->correction, import_again,
                                             pasted, pasted_free });
}

static void
on_curves_read (gpointer owner, gpointer data, const GError *error)
{
  BtWorkspace *workspace = owner;
  BtImport *import = data;

  if (error) {
    bt_show_error (workspace->window, _ ("Could Not Import"), error);
  } else if (import->table) {
    preview_table (workspace, import);
  } else {
    paste_curves (workspace, import);
  }
}

/* Takes over a reference to `import`. */
static void
add_import (BtWorkspace *workspace, BtImport *import)
{
  bt_job_queue_add (
      workspace->jobs, _ ("Importing…"), BT_JOB_EXCLUSIVE,
      &(BtJobSpec) { bt_import_run, import, bt_import_unref, on_curves_read, workspace });
}

void
bt_import_curves (BtWorkspace *workspace, GFile *file, GBytes *bytes)
{
  g_return_if_fail (workspace && (file || bytes));

  add_import (workspace, bt_import_new (file, bytes, bt_editor_document (workspace->editor)->unit));
}

static void
on_image_read (gpointer owner, gpointer import, const GError *error)
{
  BtWorkspace *workspace = owner;

  if (error) {
    bt_show_error (workspace->window, _ ("Could Not Use the Image"), error);
    return;
  }
  switch (bt_image_import_apply (import, workspace->editor)) {
  case BT_IMAGE_UNSIZED:
    bt_toast_offer (workspace->toasts, _ ("Give the image its true size before tracing it"),
                    _ ("Set Scale"), "win.scale-image");
    break;
  case BT_IMAGE_OF_SHEET:
    bt_toast_offer (workspace->toasts, _ ("The sheet in the photo can give it its true size"),
                    _ ("Use Sheet"), "win.place-sheet");
    break;
  case BT_IMAGE_SCAN:
    bt_toast_offer (workspace->toasts, _ ("The image has the size that its resolution gives"),
                    _ ("Trace"), "win.trace");
    break;
  case BT_IMAGE_REPLACEMENT:
    break;
  }
}

void
bt_import_image (BtWorkspace *workspace, GFile *file, GBytes *bytes)
{
  g_return_if_fail (workspace && (file || bytes));

  bt_job_queue_add (workspace->jobs, _ ("Reading the Image…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { bt_image_import_run, bt_image_import_new (file, bytes),
                                   bt_image_import_free, on_image_read, workspace });
}

void
bt_choose_readable_file (GtkWindow *parent, const char *title, BtFileChosen done, gpointer data)
{
  GtkFileFilter *filters[] = { gtk_file_filter_new (), gtk_file_filter_new (), NULL };

  gtk_file_filter_set_name (filters[0], _ ("Supported Files"));
  for (int i = 0; bt_formats[i]; i++)
    for (int j = 0; bt_formats[i]->read && bt_formats[i]->extensions[j]; j++)
      gtk_file_filter_add_suffix (filters[0], bt_formats[i]->extensions[j]);
  gtk_file_filter_set_name (filters[1], _ ("All Files"));
  gtk_file_filter_add_pattern (filters[1], "*");
  bt_choose_file_to_open (parent, title, filters, done, data);
}

static void
on_file_chosen (GFile *file, gpointer workspace)
{
  if (file && bt_file_is_image (file))
    bt_import_image (workspace, file, NULL);
  else if (file)
    bt_import_curves (workspace, file, NULL);
}

void
bt_choose_and_import (BtWorkspace *workspace)
{
  bt_choose_readable_file (workspace->window, _ ("Import"), on_file_chosen, workspace);
}

static void
on_image_chosen (GFile *file, gpointer workspace)
{
  if (file)
    bt_import_image (workspace, file, NULL);
}

void
bt_choose_and_import_image (BtWorkspace *workspace)
{
  GtkFileFilter *filters[] = { gtk_file_filter_new (), NULL };

  gtk_file_filter_set_name (filters[0], _ ("Images"));
  gtk_file_filter_add_mime_type (filters[0], "image/*");
  bt_choose_file_to_open (workspace->window, _ ("Reference Image"), filters, on_image_chosen,
                          workspace);
}
