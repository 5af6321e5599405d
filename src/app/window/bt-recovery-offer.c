/* Offering the work that a crash left unsaved. */

#include "window/bt-window-private.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

static void
on_answered (GtkWindow *window, const char *answer, gpointer data)
{
  g_autoptr (GPtrArray) drafts = g_object_steal_data (G_OBJECT (window), "orphans");

  for (guint i = 0; i < drafts->len; i++) {
    if (g_str_equal (answer, "restore"))
      bt_window_restore (BT_WINDOW (window), drafts->pdata[i]);
    else if (g_str_equal (answer, "discard"))
      bt_recovery_discard (drafts->pdata[i]);
  }
}

static void
append_draft (GString *body, BtRecovery *draft)
{
  g_autoptr (GFileInfo) info = g_file_query_info (
      bt_recovery_file (draft), G_FILE_ATTRIBUTE_TIME_MODIFIED, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  g_autoptr (GDateTime) time = info ? g_file_info_get_modification_date_time (info) : NULL;
  g_autoptr (GDateTime) local = time ? g_date_time_to_local (time) : NULL;
  g_autofree char *when = local ? g_date_time_format (local, "%x %R") : NULL;

  g_string_append_printf (body, "\n%s", bt_recovery_origin (draft)->name);
  if (when)
    g_string_append_printf (body, " · %s", when);
}

void
bt_window_offer_recovery (BtWindow *self)
{
  g_autoptr (GPtrArray) drafts = bt_recovery_find_orphans ();
  g_autoptr (GString) body = g_string_new (_ ("Batten stopped before this work was saved:"));
  BtQuestion question = { _ ("Restore Unsaved Work?"),
                          NULL,
                          { { "later", _ ("_Not Now") },
                            { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                            { "restore", _ ("_Restore"), ADW_RESPONSE_SUGGESTED } } };

  if (drafts->len == 0)
    return;

  for (guint i = 0; i < drafts->len; i++)
    append_draft (body, drafts->pdata[i]);
  question.body = body->str;
  g_object_set_data_full (G_OBJECT (self), "orphans", g_steal_pointer (&drafts),
                          (GDestroyNotify) g_ptr_array_unref);
  bt_ask_question (GTK_WINDOW (self), &question, on_answered, NULL);
}
