#include "files/bt-clipboard.h"

#include "commands/bt-node-edits.h"
#include "commands/bt-paste-edits.h"
#include "dialogs/bt-message.h"
#include "files/bt-clip.h"
#include "files/bt-importer.h"

#include <glib/gi18n.h>

/* The reading of what another program has copied. It holds the workspace's queue. */
typedef struct {
  BtWorkspace
      *workspace; /* valid unless the reading is cancelled, as it is when the window closes */
  GCancellable *cancellable;
  bool is_image;
} Paste;

static GdkClipboard *
clipboard_of (const BtWorkspace *workspace)
{
  return gtk_widget_get_clipboard (GTK_WIDGET (workspace->window));
}

static bool
copy_selection (BtWorkspace *workspace)
{
  g_autoptr (BtDocument) document = bt_editor_copy_selection (workspace->editor);
  g_autoptr (BtClip) clip =
      bt_clip_new (document, bt_editor_scene (workspace->editor), workspace->jobs);

  if (gdk_clipboard_set_content (clipboard_of (workspace), GDK_CONTENT_PROVIDER (clip)))
    return true;
  bt_toast_show (workspace->toasts, _ ("The clipboard did not take the copy. Try again."));
  return false;
}

void
bt_clipboard_copy (BtWorkspace *workspace)
{
  copy_selection (workspace);
}

void
bt_clipboard_cut (BtWorkspace *workspace)
{
  if (!copy_selection (workspace))
    return;
  bt_edit_delete_selected (workspace->editor);
  bt_editor_commit (workspace->editor);
}

/* Frees the paste, and imports `bytes`; or, if that is NULL, shows `problem`. */
static void
finish_paste (Paste *paste, GBytes *bytes, const char *problem)
{
  if (!g_cancellable_is_cancelled (paste->cancellable)) {
    bt_job_queue_release (paste->workspace->jobs);
    if (!bytes)
      bt_toast_show (paste->workspace->toasts, problem);
    else if (paste->is_image)
      bt_import_image (paste->workspace, NULL, bytes);
    else
      bt_import_curves (paste->workspace, NULL, bytes);
  }
  g_object_unref (paste->cancellable);
  g_free (paste);
}

static void
on_received (GObject *sink, GAsyncResult *result, gpointer paste)
{
  bool received = g_output_stream_splice_finish (G_OUTPUT_STREAM (sink), result, NULL) >= 0;
  g_autoptr (GBytes) bytes =
      received ? g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (sink)) : NULL;

  finish_paste (paste, bytes, _ ("The clipboard could not be read. Copy again."));
}

static void
on_offered (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  Paste *paste = data;
  const char *type = NULL;
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, &type, NULL);
  g_autoptr (GOutputStream) sink = g_memory_output_stream_new_resizable ();

  if (!stream) {
    finish_paste (paste, NULL,
                  _ ("There is nothing to paste. Copy curves, a drawing, an image or a table of "
                     "points first."));
    return;
  }
  paste->is_image = g_str_has_prefix (type, "image/") && !g_str_equal (type, BT_SVG_MIME_TYPE);
  g_output_stream_splice_async (
      sink, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
      G_PRIORITY_DEFAULT, paste->cancellable, on_received, paste);
}

static void
read_clipboard (BtWorkspace *workspace)
{
  /* A spreadsheet offers a picture of its cells too, so text comes before images. */
  const char *types[] = {
    BT_PROJECT_MIME_TYPE,
    BT_SVG_MIME_TYPE,
    BT_TEXT_MIME_TYPE,
    "text/plain",
    "image/png",
    "image/jpeg",
    NULL,
  };
  Paste *paste = g_new (Paste, 1);

  *paste = (Paste) { workspace, g_cancellable_new () };
  bt_job_queue_hold (workspace->jobs, _ ("Pasting…"), paste->cancellable);
  gdk_clipboard_read_async (clipboard_of (workspace), types, G_PRIORITY_DEFAULT, paste->cancellable,
                            on_offered, paste);
}

void
bt_clipboard_paste (BtWorkspace *workspace)
{
  GdkContentProvider *own = gdk_clipboard_get_content (clipboard_of (workspace));

  if (BT_IS_CLIP (own)) {
    bt_edit_paste (workspace->editor, bt_clip_document (BT_CLIP (own)));
    bt_editor_commit (workspace->editor);
  } else {
    read_clipboard (workspace);
  }
}
