#include "dialogs/bt-prompt.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

static void ask (BtWindow *window, const BtPrompt *prompt, const char *body, const char *text);

static void
on_answered (GtkWindow *window, const char *answer, gpointer entry)
{
  const BtPrompt *prompt = g_object_get_data (entry, "prompt");

  if (!g_str_equal (answer, "accept"))
    return;

  g_autofree char *problem =
      prompt->apply (bt_window_editor (BT_WINDOW (window)), gtk_editable_get_text (entry));

  if (problem)
    ask (BT_WINDOW (window), prompt, problem, gtk_editable_get_text (entry));
  else if (prompt->then)
    prompt->then (BT_WINDOW (window), gtk_editable_get_text (entry));
}

static void
ask (BtWindow *window, const BtPrompt *prompt, const char *body, const char *text)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL);
  BtQuestion question = { prompt->heading,
                          body,
                          { { "cancel", _ ("_Cancel") },
                            { "accept", prompt->accept, ADW_RESPONSE_SUGGESTED } },
                          entry };

  g_object_set_data_full (G_OBJECT (entry), "prompt", g_memdup2 (prompt, sizeof *prompt), g_free);
  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  prompt->heading, -1);
  bt_ask_question (GTK_WINDOW (window), &question, on_answered, entry);
  gtk_widget_grab_focus (entry);
}

void
bt_prompt (BtWindow *window, const BtPrompt *prompt, const char *text)
{
  ask (window, prompt, prompt->body, text);
}
