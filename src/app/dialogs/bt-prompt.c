#include "dialogs/bt-prompt.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

/* Of the field for a long text, in pixels. */
#define LONG_TEXT_WIDTH 380
#define LONG_TEXT_HEIGHT 160
#define LONG_TEXT_MARGIN 8

typedef struct {
  GtkWindow *parent;
  BtPrompt prompt;
  gpointer data;
  GObject *holder; /* of a "text" property */
} Prompting;

static void
on_answered (const char *answer, gpointer data)
{
  const Prompting *prompting = data;

  if (!g_str_equal (answer, "accept"))
    return;

  g_autofree char *text = NULL;

  g_object_get (prompting->holder, "text", &text, NULL);

  g_autofree char *problem = prompting->prompt.apply (text, prompting->data);
  BtPrompt again = prompting->prompt;

  again.body = problem;
  if (problem)
    bt_prompt (prompting->parent, &again, text, prompting->data);
}

static GtkWidget *
create_input (const BtPrompt *prompt)
{
  if (!prompt->is_long)
    return g_object_new (GTK_TYPE_ENTRY, "activates-default", TRUE, NULL);
  return g_object_new (GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "monospace", TRUE,
                       "accepts-tab", FALSE, "left-margin", LONG_TEXT_MARGIN, "right-margin",
                       LONG_TEXT_MARGIN, "top-margin", LONG_TEXT_MARGIN, "bottom-margin",
                       LONG_TEXT_MARGIN, NULL);
}

static GtkWidget *
scrolled (GtkWidget *view)
{
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, "has-frame", TRUE,
                       "hscrollbar-policy", GTK_POLICY_NEVER, "width-request", LONG_TEXT_WIDTH,
                       "height-request", LONG_TEXT_HEIGHT, NULL);
}

void
bt_prompt (GtkWindow *parent, const BtPrompt *prompt, const char *text, gpointer data)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (prompt && prompt->apply && text);

  GtkWidget *entry = create_input (prompt);
  gpointer holder =
      prompt->is_long ? (gpointer) gtk_text_view_get_buffer (GTK_TEXT_VIEW (entry)) : entry;
  Prompting *prompting = g_new (Prompting, 1);
  BtQuestion question = { prompt->heading,
                          prompt->body,
                          { { "cancel", _ ("_Cancel") },
                            { "accept", prompt->accept, ADW_RESPONSE_SUGGESTED } },
                          prompt->is_long ? scrolled (entry) : entry };

  *prompting = (Prompting) { parent, *prompt, data, holder };
  g_object_set (holder, "text", text, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  prompt->heading, -1);
  bt_ask_question (parent, &question, on_answered, prompting, g_free);
  gtk_widget_grab_focus (entry);
}
