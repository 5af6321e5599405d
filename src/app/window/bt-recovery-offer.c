#include "window/bt-recovery-offer.h"

#include "dialogs/bt-compat.h"
#include "window/bt-opener.h"

#include <glib/gi18n.h>

static void
on_answered (const char *answer, gpointer data)
{
  GPtrArray *orphans = data;

  for (guint i = 0; i < orphans->len; i++) {
    if (g_str_equal (answer, "restore"))
      bt_open_orphan (GTK_APPLICATION (g_application_get_default ()), orphans->pdata[i]);
    else if (g_str_equal (answer, "discard"))
      bt_recovery_discard (orphans->pdata[i]);
  }
}

static void
append_orphan (GString *body, BtRecovery *orphan)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (bt_recovery_file (orphan), G_FILE_ATTRIBUTE_TIME_MODIFIED,
                         G_FILE_QUERY_INFO_NONE, NULL, NULL);
  g_autoptr (GDateTime) time = info ? g_file_info_get_modification_date_time (info) : NULL;
  g_autoptr (GDateTime) local = time ? g_date_time_to_local (time) : NULL;
  g_autofree char *when = local ? g_date_time_format (local, "%x %R") : NULL;

  g_string_append_printf (body, "\n%s", bt_recovery_origin (orphan)->name);
  if (when)
    g_string_append_printf (body, " · %s", when);
}

void
bt_offer_recovery (GtkWindow *parent)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));

  g_autoptr (GPtrArray) orphans = bt_recovery_find_orphans ();
  g_autoptr (GString) body = g_string_new (_ ("Batten stopped before this work was saved:"));
  BtQuestion question = { _ ("Restore Unsaved Work?"),
                          NULL,
                          { { "later", _ ("_Not Now") },
                            { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                            { "restore", _ ("_Restore"), ADW_RESPONSE_SUGGESTED } } };

  if (orphans->len == 0)
    return;

  for (guint i = 0; i < orphans->len; i++)
    append_orphan (body, orphans->pdata[i]);
  question.body = body->str;
  bt_ask_question (parent, &question, on_answered, g_steal_pointer (&orphans),
                   (GDestroyNotify) g_ptr_array_unref);
}
