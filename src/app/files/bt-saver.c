#include "files/bt-saver.h"

#include "dialogs/bt-compat.h"
#include "files/bt-destination.h"
#include "files/bt-recent.h"

#include <glib/gi18n.h>

struct BtSaver {
  BtWorkspace *workspace;
  bool is_closing;      /* once the save is done */
  bool is_saving_as;    /* so the file is new to the recent ones */
  bool holds_up_logout; /* or has tried to */
  guint inhibit_cookie; /* 0 where there is no session manager */
};

static void
ask (BtSaver *saver, const BtQuestion *question, BtAnswered answered)
{
  bt_ask_question (saver->workspace->window, question, answered, saver, NULL);
}

static void
close_window (gpointer saver)
{
  gtk_window_close (((BtSaver *) saver)->workspace->window);
}

static void
on_destination_chosen (GFile *file, const BtFormat *format, gpointer data)
{
  BtSaver *saver = data;

  saver->is_saving_as = file != NULL;
  if (file)
    bt_document_file_save_as (saver->workspace->file, file);
  else
    saver->is_closing = false;
}

void
bt_saver_save_as (BtSaver *saver)
{
  bt_choose_destination (saver->workspace, _ ("Save As"), &bt_project_format, on_destination_chosen,
                         saver);
}

void
bt_saver_save (BtSaver *saver)
{
  if (!bt_document_file_save (saver->workspace->file))
    bt_saver_save_as (saver);
}

static void
on_saved (BtSaver *saver)
{
  bool is_closing = saver->is_closing;

  if (saver->is_saving_as)
    bt_recent_add (bt_document_file_project (saver->workspace->file));
  saver->is_saving_as = false;
  saver->is_closing = false;
  if (is_closing)
    close_window (saver);
}

static void
on_failure_answered (const char *answer, gpointer data)
{
  BtSaver *saver = data;
  BtDocumentFile *file = saver->workspace->file;

  if (g_str_equal (answer, "overwrite"))
    bt_document_file_save_as (file, bt_document_file_project (file));
  else if (g_str_equal (answer, "save-as"))
    bt_saver_save_as (saver);
  else
    saver->is_closing = false;
}

static void
on_save_failed (BtSaver *saver, const GError *error)
{
  const BtResponse cancel = { "cancel", _ ("_Cancel") };
  const BtResponse save_as = { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED };
  BtQuestion changed = {
    _ ("File Changed on Disk"),
    error->message,
    { cancel, { "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE }, save_as }
  };
  BtQuestion failed = { _ ("Could Not Save"), error->message, { cancel, save_as } };

  if (bt_error_is_cancellation (error))
    saver->is_closing = false;
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    ask (saver, &changed, on_failure_answered);
  else
    ask (saver, &failed, on_failure_answered);
}

static void
on_reload_answered (const char *answer, gpointer data)
{
  BtSaver *saver = data;

  if (g_str_equal (answer, "reload"))
    bt_document_file_reload (saver->workspace->file);
}

void
bt_saver_reload (BtSaver *saver)
{
  BtDocumentFile *file = saver->workspace->file;
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that are not saved. Reloading replaces them; Undo brings them back for "
         "as long as the window is open."),
      bt_document_file_name (file));
  BtQuestion question = { _ ("Reload the File?"),
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "reload", _ ("_Reload"), ADW_RESPONSE_DESTRUCTIVE } } };

  if (bt_document_file_project (file) && bt_editor_is_modified (saver->workspace->editor))
    ask (saver, &question, on_reload_answered);
  else
    bt_document_file_reload (file);
}

static void
set_holds_up_logout (BtSaver *saver, bool holds)
{
  GtkWindow *window = saver->workspace->window;
  GtkApplication *application = gtk_window_get_application (window);

  if (holds == saver->holds_up_logout || !application)
    return;

  g_autofree char *reason = g_strdup_printf (_ ("“%s” has changes that are not saved"),
                                             bt_document_file_name (saver->workspace->file));

  if (saver->inhibit_cookie)
    gtk_application_uninhibit (application, saver->inhibit_cookie);
  saver->holds_up_logout = holds;
  saver->inhibit_cookie =
      holds ? gtk_application_inhibit (application, window, GTK_APPLICATION_INHIBIT_LOGOUT, reason)
            : 0;
}

static void
on_editor_changed (BtSaver *saver)
{
  BtEditor *editor = saver->workspace->editor;

  /* The session manager is called synchronously, which a drag would feel. */
  if (!bt_editor_is_editing (editor))
    set_holds_up_logout (saver, bt_editor_is_modified (editor));
}

static void
on_close_answered (const char *answer, gpointer data)
{
  BtSaver *saver = data;
  BtEditor *editor = saver->workspace->editor;

  if (g_str_equal (answer, "discard")) {
    bt_editor_mark_saved (editor, bt_editor_document (editor));
    close_window (saver);
  } else if (g_str_equal (answer, "save")) {
    saver->is_closing = true;
    bt_saver_save (saver);
  }
}

bool
bt_saver_confirm_close (BtSaver *saver)
{
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that are not saved. They will be lost if you discard them."),
      bt_document_file_name (saver->workspace->file));
  BtQuestion question = { _ ("Save Changes?"),
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                            { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED } } };

  if (bt_job_queue_await_writing (saver->workspace->jobs, close_window, saver))
    return false;
  bt_document_file_check_disk_now (saver->workspace->file);
  if (!bt_editor_is_modified (saver->workspace->editor))
    return true;
  ask (saver, &question, on_close_answered);
  return false;
}

BtSaver *
bt_saver_new (BtWorkspace *workspace)
{
  BtSaver *saver = g_new0 (BtSaver, 1);

  saver->workspace = workspace;
  g_signal_connect_swapped (workspace->file, "saved", G_CALLBACK (on_saved), saver);
  g_signal_connect_swapped (workspace->file, "save-failed", G_CALLBACK (on_save_failed), saver);
  g_signal_connect_swapped (workspace->editor, "changed", G_CALLBACK (on_editor_changed), saver);
  return saver;
}

void
bt_saver_free (BtSaver *saver)
{
  g_signal_handlers_disconnect_by_data (saver->workspace->file, saver);
  g_signal_handlers_disconnect_by_data (saver->workspace->editor, saver);
  g_free (saver);
}
