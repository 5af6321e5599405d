/* While a file is read or a curve refitted, the window shows how far that has got and lets it be
 * cancelled. */

#include "window/bt-window-private.h"

#define PROGRESS_MS 250

/* A file that opens within the first tick never shows the bar. */
static gboolean
show_progress (gpointer data)
{
  BtWindow *self = data;
  int permille = g_atomic_int_get (&self->load_progress.permille);

  if (bt_window_is_gone (self))
    return G_SOURCE_CONTINUE;
  gtk_widget_set_visible (self->loading_card, TRUE);
  if (permille > 0)
    gtk_progress_bar_set_fraction (self->loading_bar, permille / 1000.0);
  else
    gtk_progress_bar_pulse (self->loading_bar);
  return G_SOURCE_CONTINUE;
}

static void
set_working_area_sensitive (BtWindow *self, bool sensitive)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->canvas), sensitive);
  gtk_widget_set_sensitive (GTK_WIDGET (self->sidebar), sensitive);
  bt_editor_notify (self->editor, BT_CHANGED_DOCUMENT);
}

BtProgress *
bt_window_begin_loading (BtWindow *self, const char *title)
{
  gtk_label_set_text (self->loading_label, title);
  self->loading = g_timeout_add (PROGRESS_MS, show_progress, self);
  self->load_progress = (BtProgress){ 0 };
  set_working_area_sensitive (self, false);
  return &self->load_progress;
}

static gboolean
import_next (gpointer self)
{
  bt_window_import_next (self);
  return G_SOURCE_REMOVE;
}

bool
bt_window_end_loading (BtWindow *self)
{
  g_clear_handle_id (&self->loading, g_source_remove);
  if (bt_window_is_gone (self))
    return false;

  gtk_widget_set_visible (self->loading_card, FALSE);
  set_working_area_sensitive (self, true);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  /* Once the caller has dealt with its result. */
  if (self->imports.length > 0)
    g_idle_add_full (G_PRIORITY_DEFAULT, import_next, g_object_ref (self), g_object_unref);
  return true;
}

void
bt_window_cancel_loading (BtWindow *self)
{
  g_atomic_int_set (&self->load_progress.cancelled, true);
  bt_window_forget_imports (self);
}
