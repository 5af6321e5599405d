#include "dialogs/bt-prompt.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

typedef struct {
  GtkWindow *parent;
  BtPrompt prompt;
  gpointer data;
  GtkEditable *entry;
} Prompting;

static void
on_answered (const char *answer, gpointer data)
{
  const Prompting *prompting = data;

  if (!g_str_equal (answer, "accept"))
    return;

  const char *text = gtk_editable_get_text (prompting->entry);
  g_autofree char *problem = prompting->prompt.apply (text, prompting->data);
  BtPrompt again = prompting->prompt;

  again.body = problem;
  if (problem)
    bt_prompt (prompting->parent, &again, text, prompting->data);
}

void
bt_prompt (GtkWindow *parent, const BtPrompt *prompt, const char *text, gpointer data)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (prompt && prompt->apply && text);

  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL);
  Prompting *prompting = g_new (Prompting, 1);
  BtQuestion question = { prompt->heading,
                          prompt->body,
                          { { "cancel", _ ("_Cancel") },
                            { "accept", prompt->accept, ADW_RESPONSE_SUGGESTED } },
                          entry };

  *prompting = (Prompting){ parent, *prompt, data, GTK_EDITABLE (entry) };
  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  prompt->heading, -1);
  bt_ask_question (parent, &question, on_answered, prompting, g_free);
  gtk_widget_grab_focus (entry);
}
