/* Opening files, examples and drafts. A document never replaces one that has been worked on. */

#include "window/bt-window-private.h"

#include "files/bt-file.h"
#include "files/bt-recent.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

static bool
is_untouched (BtWindow *self)
{
  return !bt_editor_is_modified (self->editor) && !bt_editor_can_undo (self->editor) &&
         !bt_editor_can_redo (self->editor);
}

static BtWindow *
window_with_file (GtkApplication *application, GFile *file)
{
  for (GList *link = gtk_application_get_windows (application); link; link = link->next)
    if (BT_IS_WINDOW (link->data) && BT_WINDOW (link->data)->file &&
        g_file_equal (BT_WINDOW (link->data)->file, file))
      return link->data;
  return NULL;
}

static BtWindow *
blank_window (GtkApplication *application)
{
  for (GList *link = gtk_application_get_windows (application); link; link = link->next)
    if (BT_IS_WINDOW (link->data) && !BT_WINDOW (link->data)->loading &&
        !BT_WINDOW (link->data)->source && is_untouched (link->data))
      return link->data;
  return bt_window_new (application);
}

/* The draft goes on guarding the work, which is as unsaved as it was. */
static void
take_over_draft (BtWindow *self, BtRecovery *draft)
{
  const BtRecoveryOrigin *origin = bt_recovery_origin (draft);
  g_autoptr (GFile) file = origin->uri ? g_file_new_for_uri (origin->uri) : NULL;

  g_clear_object (&self->source);
  bt_window_set_file (self, file, origin->stamp);
  bt_recovery_discard (self->draft);
  g_set_object (&self->draft, draft);
  bt_editor_mark_saved (self->editor, NULL);
  bt_recovery_watch (draft, self->editor);
}

/* A window that was made only for the file goes again. */
static void
give_up (BtWindow *self, const GError *error)
{
  BtWindow *teller = self->opener && !bt_window_is_gone (self->opener) ? self->opener : self;

  g_set_object (&self->source, self->file);
  bt_window_set_name (self, _ ("New Drawing"));
  bt_window_set_file (self, self->file, self->stamp);
  if (teller != self)
    gtk_window_close (GTK_WINDOW (self));
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    bt_show_message (GTK_WINDOW (teller), _ ("Could Not Open the File"), error->message);
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *self = BT_WINDOW (source);
  g_autoptr (BtRecovery) draft = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (BtLoaded) loaded = bt_store_load_finish (result, &error);

  if (!bt_window_end_loading (self))
    return;
  if (!loaded) {
    give_up (self, error);
    return;
  }
  g_clear_weak_pointer (&self->opener);

  bt_editor_offer_mipmap (self->editor, loaded->scene->document->reference_image.data,
                          g_steal_pointer (&loaded->mipmap));
  bt_editor_load (self->editor, loaded->scene);

  /* Save must overwrite neither an imported file nor an example. */
  if (draft)
    take_over_draft (self, draft);
  else if (loaded->format == &bt_project_format &&
           !g_file_has_uri_scheme (self->source, "resource"))
    bt_window_set_file (self, self->source, loaded->stamp);

  if (bt_window_neighbour (self))
    bt_recent_add (self->source);
  bt_window_offer_size (self, loaded->format);
  bt_window_show_notes (self, _ ("Opened With Warnings"), loaded->notes);
}

static BtWindow *
load (BtWindow *self, GFile *file, const char *name, BtRecovery *draft)
{
  g_set_object (&self->source, file);
  bt_window_set_name (self, name);
  bt_store_load_async (
      self, file,
      &(BtReadOptions){ .progress = bt_window_begin_loading (self, _ ("Reading the File…")) },
      on_loaded, draft ? g_object_ref (draft) : NULL);
  return self;
}

BtWindow *
bt_window_for_file (GtkApplication *application, GFile *file)
{
  g_autofree char *name = bt_file_stem (file);
  BtWindow *open = window_with_file (application, file);

  return open ? open : load (blank_window (application), file, name, NULL);
}

void
bt_window_open_as (BtWindow *self, GFile *file, const char *name)
{
  BtWindow *window = blank_window (gtk_window_get_application (GTK_WINDOW (self)));

  gtk_window_present (GTK_WINDOW (load (window, file, name, NULL)));
}

void
bt_window_restore (BtWindow *self, BtRecovery *draft)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));
  const BtRecoveryOrigin *origin = bt_recovery_origin (draft);
  g_autoptr (GFile) file = origin->uri ? g_file_new_for_uri (origin->uri) : NULL;
  BtWindow *saved = file ? window_with_file (application, file) : NULL;

  gtk_window_present (
      GTK_WINDOW (load (saved && is_untouched (saved) ? saved : blank_window (application),
                        bt_recovery_file (draft), origin->name, draft)));
}

void
bt_window_open_file (BtWindow *self, GFile *file)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));
  g_autofree char *name = bt_file_display_name (file);
  BtWindow *window = self;

  if (bt_file_is_image (file)) {
    bt_window_use_image_file (self, file);
  } else if (bt_format_for_name (name) == &bt_table_format) {
    /* A table is imported, for the sake of its preview. */
    window = blank_window (application);
    bt_window_import (window, file, NULL);
  } else {
    window = bt_window_for_file (application, file);
    if (!gtk_widget_get_visible (GTK_WIDGET (window)))
      g_set_weak_pointer (&window->opener, self);
  }
  gtk_window_present (GTK_WINDOW (window));
}

static void
on_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  if (file)
    bt_window_open_file (BT_WINDOW (window), file);
}

void
bt_window_choose_readable (BtWindow *self, const char *title, BtFileChosen done)
{
  GtkFileFilter *filters[] = { gtk_file_filter_new (), gtk_file_filter_new (), NULL };

  gtk_file_filter_set_name (filters[0], _ ("Supported Files"));
  for (int i = 0; bt_formats[i]; i++)
    for (int j = 0; bt_formats[i]->read && bt_formats[i]->extensions[j]; j++)
      gtk_file_filter_add_suffix (filters[0], bt_formats[i]->extensions[j]);
  gtk_file_filter_set_name (filters[1], _ ("All Files"));
  gtk_file_filter_add_pattern (filters[1], "*");
  bt_choose_file_to_open (GTK_WINDOW (self), title, filters, done, NULL);
}

void
bt_window_choose_and_open (BtWindow *self)
{
  bt_window_choose_readable (self, _ ("Open"), on_chosen);
}
