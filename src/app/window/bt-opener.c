#include "window/bt-opener.h"

#include "dialogs/bt-message.h"
#include "files/bt-file-name.h"
#include "files/bt-image-import.h"
#include "files/bt-importer.h"
#include "files/bt-load.h"
#include "files/bt-recent.h"
#include "window/bt-examples.h"

#include "dialogs/bt-guess-dialog.h"
#include <glib/gi18n.h>

#define OPENER_KEY "bt-opener"

/* Each window has one, as its data. */
typedef struct {
  BtWorkspace *workspace;
  GtkWindow
      *asker; /* weak: the window for whose Open this one was made, until that has succeeded */
} Opener;

static BtDocumentFile *
file_of (BtWindow *window)
{
  return bt_window_workspace (window)->file;
}

static GtkApplication *
application_of (gpointer window)
{
  return gtk_window_get_application (GTK_WINDOW (window));
}

static BtWindow *
window_with_file (GtkApplication *application, GFile *file)
{
  for (GList *item = gtk_application_get_windows (application); item; item = item->next)
    if (BT_IS_WINDOW (item->data) && bt_document_file_has (file_of (item->data), file))
      return item->data;
  return NULL;
}

static BtWindow *
blank_window (GtkApplication *application)
{
  for (GList *item = gtk_application_get_windows (application); item; item = item->next)
    if (BT_IS_WINDOW (item->data) && bt_document_file_is_blank (file_of (item->data)))
      return item->data;
  return bt_window_new (application);
}

BtWindow *
bt_open_document (GtkApplication *application, GFile *file)
{
  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autofree char *name = bt_file_stem (file);
  BtWindow *window = window_with_file (application, file);

  if (window) {
    bt_document_file_set_dismissed (file_of (window), false);
    bt_document_file_check_disk (file_of (window));
  } else if (bt_file_is_image (file)) {
    window = blank_window (application);
    bt_import_image (bt_window_workspace (window), file, NULL);
  } else {
    window = blank_window (application);
    bt_document_file_open (file_of (window), file, name);
  }
  return window;
}

void
bt_open_file (BtWindow *window, GFile *file)
{
  g_return_if_fail (BT_IS_WINDOW (window));
  g_return_if_fail (G_IS_FILE (file));

  g_autofree char *name = bt_file_display_name (file);
  BtWindow *shown = window;

  if (bt_file_is_image (file)) {
    bt_import_image (bt_window_workspace (window), file, NULL);
  } else if (bt_format_for_name (name) == &bt_table_format) {
    /* A table is imported, for the sake of its preview. */
    shown = blank_window (application_of (window));
    bt_import_curves (bt_window_workspace (shown), file, NULL);
  } else {
    shown = bt_open_document (application_of (window), file);

    Opener *opener = g_object_get_data (G_OBJECT (shown), OPENER_KEY);

    if (!gtk_widget_get_visible (GTK_WIDGET (shown)))
      g_set_weak_pointer (&opener->asker, GTK_WINDOW (window));
  }
  gtk_window_present (GTK_WINDOW (shown));
}

void
bt_open_dropped_file (BtWindow *window, GFile *file)
{
  g_return_if_fail (BT_IS_WINDOW (window));
  g_return_if_fail (G_IS_FILE (file));

  g_autofree char *name = bt_file_display_name (file);
  const BtFormat *format = bt_format_for_name (name);

  if (format && format->read && format != &bt_project_format && !bt_format_is_picture (format))
    bt_import_curves (bt_window_workspace (window), file, NULL);
  else
    bt_open_file (window, file);
}

void
bt_open_orphan (GtkApplication *application, BtRecovery *orphan)
{
  g_return_if_fail (GTK_IS_APPLICATION (application));
  g_return_if_fail (BT_IS_RECOVERY (orphan));

  const char *uri = bt_recovery_origin (orphan)->uri;
  g_autoptr (GFile) project = uri ? g_file_new_for_uri (uri) : NULL;
  BtWindow *window = project ? window_with_file (application, project) : NULL;

  if (!window || !bt_document_file_is_untouched (file_of (window)))
    window = blank_window (application);
  bt_document_file_restore (file_of (window), orphan);
  gtk_window_present (GTK_WINDOW (window));
}

static void
open_again (BtCorrection correction, gpointer file)
{
  if (bt_document_file_is_untouched (file))
    bt_document_file_open_again (file, correction);
}

static void
on_loaded (Opener *opener, const BtLoad *load)
{
  BtWorkspace *workspace = opener->workspace;
  GFile *source = bt_document_file_source (workspace->file);

  g_clear_weak_pointer (&opener->asker);
  if (source)
    bt_recent_add (source);
  bt_offer_true_size (workspace, load->guesses);
  bt_ask_about_guesses (workspace->window,
                        &(BtGuessQuestion) { _ ("Opened With Warnings"), load->notes, load->guesses,
                                             load->correction, open_again, workspace->file });
}

/* A window that was made only for the file is closed again. */
static void
on_load_failed (Opener *opener, const GError *error)
{
  GtkWindow *window = opener->workspace->window;
  GtkWindow *asker = opener->asker && application_of (opener->asker) ? opener->asker : NULL;

  g_clear_weak_pointer (&opener->asker);
  if (asker)
    gtk_window_close (window);
  bt_show_error (asker ? asker : window, _ ("Could Not Open the File"), error);
}

static void
on_file_chosen (GFile *file, gpointer window)
{
  if (file)
    bt_open_file (window, file);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  bt_choose_readable_file (window, _ ("Open"), on_file_chosen, window);
}

static void
on_open_recent (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  bt_open_file (window, file);
}

static void
on_example (GSimpleAction *action, GVariant *name, gpointer window)
{
  const char *title = bt_example_title (g_variant_get_string (name, NULL));

  if (!title)
    return;

  g_autoptr (GFile) file = bt_example_file (g_variant_get_string (name, NULL));
  BtWindow *blank = blank_window (application_of (window));

  bt_document_file_open (file_of (blank), file, title);
  gtk_window_present (GTK_WINDOW (blank));
}

static gboolean
on_drop (BtWindow *window, const GValue *value)
{
  for (const GSList *item = g_value_get_boxed (value); item; item = item->next)
    bt_open_dropped_file (window, item->data);
  return TRUE;
}

static void
opener_free (gpointer data)
{
  Opener *opener = data;

  g_clear_weak_pointer (&opener->asker);
  g_free (opener);
}

void
bt_opener_attach (BtWindow *window)
{
  static const GActionEntry actions[] = {
    { "open", on_open },
    { "open-recent", on_open_recent, "s" },
    { "example", on_example, "s" },
  };

  g_return_if_fail (BT_IS_WINDOW (window));

  Opener *opener = g_new0 (Opener, 1);
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  opener->workspace = bt_window_workspace (window);
  g_object_set_data_full (G_OBJECT (window), OPENER_KEY, opener, opener_free);
  g_signal_connect_swapped (file_of (window), "loaded", G_CALLBACK (on_loaded), opener);
  g_signal_connect_swapped (file_of (window), "load-failed", G_CALLBACK (on_load_failed), opener);
  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
}
