/* Printing at true size, over as many pages as that takes. */

#include "window/bt-window-private.h"

#include "dialogs/bt-export-dialog.h"

#include <glib/gi18n.h>

typedef struct {
  BtWindow *window;
  BtScene *scene;
  BtArtboard *artboard;
  BtTiling tiling;
} Printing;

static void
on_begin (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  BtWriteOptions writing = bt_export_options (printing->window->settings, NULL);
  BtScene *shown = printing->scene;

  printing->scene = bt_scene_new (shown->document, BT_QUALITY_FULL, shown, NULL);
  bt_scene_unref (shown);
  g_clear_pointer (&printing->artboard, bt_artboard_free);
  printing->artboard = bt_artboard_new (printing->scene, &writing.artboard);
  printing->tiling =
      bt_tiling_on_pages (printing->artboard, bt_vec (gtk_print_context_get_width (context),
                                                      gtk_print_context_get_height (context)));

  int pages = bt_tiling_pages (&printing->tiling);

  gtk_print_operation_set_n_pages (operation, MAX (pages, 1));
  if (pages == 0) {
    gtk_print_operation_cancel (operation);
    bt_show_message (GTK_WINDOW (printing->window), _ ("Could Not Print"),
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

  if (result != GTK_PRINT_OPERATION_RESULT_ERROR || bt_window_is_gone (printing->window))
    return;
  gtk_print_operation_get_error (operation, &error);
  bt_show_message (GTK_WINDOW (printing->window), _ ("Could Not Print"), error->message);
}

static void
printing_free (gpointer data)
{
  Printing *printing = data;

  g_object_unref (printing->window);
  g_clear_pointer (&printing->artboard, bt_artboard_free);
  bt_scene_unref (printing->scene);
  g_free (printing);
}

void
bt_window_print (BtWindow *self)
{
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  Printing *printing = g_new (Printing, 1);

  *printing = (Printing){ g_object_ref (self), bt_scene_ref (bt_editor_scene (self->editor)) };
  g_object_set_data_full (G_OBJECT (operation), "printing", printing, printing_free);
  g_object_set (operation, "job-name", self->name, "unit", GTK_UNIT_MM, "use-full-page", TRUE,
                "embed-page-setup", TRUE, "allow-async", TRUE, NULL);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin), printing);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), printing);
  g_signal_connect (operation, "done", G_CALLBACK (on_done), printing);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW (self),
                           NULL);
}
