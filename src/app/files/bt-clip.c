/* Cut, copy and paste. A copy is offered as a project, for Batten, and as SVG, for all else. */

#include "window/bt-window-private.h"

#include "commands/bt-node-edits.h"
#include "commands/bt-paste-edits.h"

#include <glib/gi18n.h>

#define PROJECT_TYPE "application/x-batten+json"
#define SVG_TYPE "image/svg+xml"
#define TEXT_TYPE "text/plain;charset=utf-8"

void
bt_window_copy (BtWindow *self)
{
  g_autoptr (BtDocument) clip = bt_editor_copy_selection (self->editor);
  g_autoptr (BtScene) scene =
      bt_scene_new (clip, BT_QUALITY_FULL, bt_editor_scene (self->editor), NULL);
  BtWriteOptions writing = bt_write_options_default (NULL);
  g_autoptr (GBytes) project = bt_format_write (&bt_project_format, scene, &writing, NULL);
  g_autoptr (GBytes) svg = bt_format_write (&bt_svg_format, scene, &writing, NULL);
  GdkContentProvider *providers[] = {
    gdk_content_provider_new_for_bytes (PROJECT_TYPE, project),
    gdk_content_provider_new_for_bytes (SVG_TYPE, svg),
    gdk_content_provider_new_for_bytes (TEXT_TYPE, svg),
  };
  g_autoptr (GdkContentProvider) content =
      gdk_content_provider_new_union (providers, G_N_ELEMENTS (providers));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
}

void
bt_window_cut (BtWindow *self)
{
  bt_window_copy (self);
  bt_edit_delete_selected (self->editor);
  bt_editor_commit (self->editor);
}

typedef struct {
  BtWindow *window;
  bool is_image;
} Paste;

static void
paste_free (Paste *paste)
{
  g_object_unref (paste->window);
  g_free (paste);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Paste, paste_free)

static void
on_received (GObject *sink, GAsyncResult *result, gpointer data)
{
  g_autoptr (Paste) paste = data;
  bool received = g_output_stream_splice_finish (G_OUTPUT_STREAM (sink), result, NULL) >= 0;
  g_autoptr (GBytes) bytes =
      received ? g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (sink)) : NULL;

  if (bt_window_is_gone (paste->window))
    return;
  if (!bytes)
    bt_window_toast (paste->window, _ ("The clipboard could not be read. Copy again."));
  else if (paste->is_image)
    bt_window_use_image (paste->window, bytes);
  else
    bt_window_import (paste->window, NULL, bytes);
}

static void
on_offered (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (Paste) paste = data;
  const char *type = NULL;
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, &type, NULL);
  g_autoptr (GOutputStream) sink = g_memory_output_stream_new_resizable ();

  if (!stream) {
    if (!bt_window_is_gone (paste->window))
      bt_window_toast (paste->window, _ ("There is nothing to paste. Copy curves, a drawing, an "
                                         "image or a table of points first."));
    return;
  }
  paste->is_image = g_str_has_prefix (type, "image/") && !g_str_equal (type, SVG_TYPE);
  g_output_stream_splice_async (
      sink, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
      G_PRIORITY_DEFAULT, NULL, on_received, g_steal_pointer (&paste));
}

void
bt_window_paste (BtWindow *self)
{
  /* A spreadsheet offers a picture of its cells too, so text comes before images. */
  const char *types[] = { PROJECT_TYPE, SVG_TYPE,     TEXT_TYPE, "text/plain",
                          "image/png",  "image/jpeg", NULL };
  Paste *paste = g_new (Paste, 1);

  *paste = (Paste){ g_object_ref (self) };
  gdk_clipboard_read_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), types, G_PRIORITY_DEFAULT,
                            NULL, on_offered, paste);
}
