#include "files/bt-printing.h"

#include "dialogs/bt-export-dialog.h"
#include "dialogs/bt-message.h"

#include <glib/gi18n.h>

typedef struct {
  BtScene *scene;
  BtArtboardOptions options;
  BtArtboard *artboard; /* the result */
} Preparation;

/* A print operation's data. */
typedef struct {
  GtkWindow *window;
  BtArtboard *artboard;
  BtBlanks blanks;
  BtTiling tiling;
} Printing;

static void
on_begin (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  printing->tiling = bt_tiling_on_pages (
      printing->artboard,
      bt_vec (gtk_print_context_get_width (context), gtk_print_context_get_height (context)),
      printing->blanks);

  int pages = bt_tiling_pages (&printing->tiling);

  gtk_print_operation_set_n_pages (operation, MAX (pages, 1));
  if (pages == 0) {
    gtk_print_operation_cancel (operation);
    bt_show_message (printing->window, _ ("Could Not Print"),
                     _ ("It needs too many sheets. Choose larger paper."));
  }
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Printing *printing)
{
  if (page < bt_tiling_pages (&printing->tiling))
    bt_tiling_draw (&printing->tiling, printing->artboard,
                    gtk_print_context_get_cairo_context (context), page);
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result, Printing *printing)
{
  g_autoptr (GError) error = NULL;
  bool is_closed = gtk_window_get_application (printing->window) == NULL;

  if (result != GTK_PRINT_OPERATION_RESULT_ERROR || is_closed)
    return;
  gtk_print_operation_get_error (operation, &error);
  bt_show_error (printing->window, _ ("Could Not Print"), error);
}

static void
printing_free (gpointer data)
{
  Printing *printing = data;

  g_object_unref (printing->window);
  bt_artboard_free (printing->artboard);
  g_free (printing);
}

/* Takes over the artboard. GTK draws a page at a time between events, and shows its own progress
 * and Cancel if that takes long. */
static void
run_operation (BtWorkspace *workspace, BtArtboard *artboard)
{
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  Printing *printing = g_new (Printing, 1);

  *printing = (Printing) { g_object_ref (workspace->window), artboard,
                           bt_export_options (workspace->settings, NULL).blanks };
  g_object_set_data_full (G_OBJECT (operation), "printing", printing, printing_free);
  g_object_set (operation, "job-name", bt_document_file_name (workspace->file), "unit", GTK_UNIT_MM,
                "use-full-page", TRUE, "embed-page-setup", TRUE, "allow-async", TRUE,
                "show-progress", TRUE, NULL);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin), printing);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), printing);
  g_signal_connect (operation, "done", G_CALLBACK (on_done), printing);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, workspace->window,
                           NULL);
}

static void
preparation_free (gpointer data)
{
  Preparation *preparation = data;

  bt_scene_unref (preparation->scene);
  g_clear_pointer (&preparation->artboard, bt_artboard_free);
  g_free (preparation);
}

static bool
prepare (gpointer data, BtProgress *progress, GError **error)
{
  Preparation *preparation = data;
  const BtScene *shown = preparation->scene;
  g_autoptr (BtScene) full = bt_scene_refine (shown, progress);

  if (bt_progress_is_cancelled (progress) || !bt_format_check_scene (&bt_pdf_format, full, error))
    return false;
  preparation->artboard = bt_artboard_new (full, &preparation->options);
  return !bt_progress_is_cancelled (progress);
}

static void
on_prepared (gpointer workspace, gpointer data, const GError *error)
{
  Preparation *preparation = data;

  if (!error)
    run_operation (workspace, g_steal_pointer (&preparation->artboard));
  else if (!bt_error_is_cancellation (error))
    bt_show_error (((BtWorkspace *) workspace)->window, _ ("Could Not Print"), error);
}

void
bt_print (BtWorkspace *workspace)
{
  Preparation *preparation = g_new0 (Preparation, 1);

  preparation->scene = bt_scene_ref (bt_editor_scene (workspace->editor));
  preparation->options = bt_export_options (workspace->settings, NULL).artboard;
  /* Exclusive, so that the dialog does not come up in the middle of an edit. */
  bt_job_queue_add (
      workspace->jobs, _ ("Preparing to Print…"), BT_JOB_EXCLUSIVE,
      &(BtJobSpec) { prepare, preparation, preparation_free, on_prepared, workspace });
}
