#include "config.h"

#include "dialogs/bt-compat.h"

#include <glib/gi18n.h>

/* In pixels, between the parts of a question. */
#define QUESTION_SPACING 10

G_GNUC_BEGIN_IGNORE_DEPRECATIONS

typedef struct {
  GtkWindow *parent;
  BtFileChosen done;
  gpointer data;
} Choice;

typedef struct {
  BtAnswered answered;
  gpointer data;
  GDestroyNotify free_data;
} Asking;

static void
on_file_response (GtkFileChooserNative *chooser, int response, gpointer data)
{
  g_autofree Choice *choice = data;
  g_autoptr (GtkWindow) parent = choice->parent;
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser))
                               : NULL;

  g_object_unref (chooser);
  choice->done (gtk_window_get_application (parent) ? file : NULL, choice->data);
}

static void
run_chooser (GtkFileChooserNative *chooser, GtkWindow *parent, BtFileChosen done, gpointer data)
{
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice) { g_object_ref (parent), done, data };
  g_signal_connect (chooser, "response", G_CALLBACK (on_file_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
bt_choose_file_to_open (GtkWindow *parent, const char *title, GtkFileFilter *const *filters,
                        BtFileChosen done, gpointer data)
{
  g_return_if_fail (GTK_IS_WINDOW (parent) && filters && done);

  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  for (int i = 0; filters[i]; i++) {
    gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filters[i]);
    g_object_unref (filters[i]);
  }
  run_chooser (chooser, parent, done, data);
}

/* The name's field, if the chooser over `parent` is GTK's own, in this process. */
static GtkEditable *
find_name_field (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *item = windows; item; item = item->next)
    if (GTK_IS_FILE_CHOOSER (item->data) && gtk_window_get_transient_for (item->data) == parent &&
        gtk_widget_get_visible (item->data) && GTK_IS_EDITABLE (gtk_window_get_focus (item->data)))
      return GTK_EDITABLE (gtk_window_get_focus (item->data));
  return NULL;
}

bool
bt_choose_file_to_save (GtkWindow *parent, const char *title, GFile *folder, const char *name,
                        const char *stem, BtFileChosen done, gpointer data)
{
  g_return_val_if_fail (GTK_IS_WINDOW (parent) && done, false);
  g_return_val_if_fail (g_str_has_prefix (name, stem), false);

  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

  if (folder)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  run_chooser (chooser, parent, done, data);

  GtkEditable *field = find_name_field (parent);

  if (field)
    gtk_editable_select_region (field, 0, (int) g_utf8_strlen (stem, -1));
  return field != NULL;
}

static void
asking_free (gpointer data)
{
  Asking *asking = data;

  if (asking->free_data)
    asking->free_data (asking->data);
  g_free (asking);
}

static void
on_answer (AdwMessageDialog *dialog, const char *id, gpointer data)
{
  Asking *asking = data;
  BtAnswered answered = asking->answered;

  /* Closing the dialog answers once more. */
  asking->answered = NULL;
  if (answered)
    answered (id, asking->data);
}

static void
append_text (GtkBox *box, const char *text, const char *style)
{
  if (text && *text)
    gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                       PANGO_WRAP_WORD_CHAR, "justify", GTK_JUSTIFY_CENTER,
                                       "css-classes", (const char *[]) { style, NULL }, NULL));
}

/* In libadwaita 1.7 the dialog's own heading cannot wrap, and yet is measured at the dialog's
 * least width. So the dialog gets labels that can. */
static GtkWidget *
content_of (const BtQuestion *question)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, QUESTION_SPACING);

  append_text (GTK_BOX (box), question->heading, "title-2");
  append_text (GTK_BOX (box), question->body, "body");
  if (question->extra)
    gtk_box_append (GTK_BOX (box), question->extra);
  return box;
}

void
bt_ask_question (GtkWindow *parent, const BtQuestion *question, BtAnswered answered, gpointer data,
                 GDestroyNotify free_data)
{
  g_return_if_fail (GTK_IS_WINDOW (parent));
  g_return_if_fail (question && question->responses[0].id);

  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, NULL, NULL));
  Asking *asking = g_new (Asking, 1);

  for (const BtResponse *response = question->responses; response->id; response++) {
    adw_message_dialog_add_response (dialog, response->id, response->label);
    adw_message_dialog_set_response_appearance (dialog, response->id, response->appearance);
    if (response->appearance != ADW_RESPONSE_DESTRUCTIVE)
      adw_message_dialog_set_default_response (dialog, response->id);
  }
  adw_message_dialog_set_close_response (dialog, question->responses[0].id);
  adw_message_dialog_set_extra_child (dialog, content_of (question));
  gtk_window_set_title (GTK_WINDOW (dialog), question->heading);
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_RELATION_DESCRIBED_BY);
  gtk_accessible_update_property (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  question->heading, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  question->body ? question->body : "", -1);

  *asking = (Asking) { answered, data, free_data };
  g_object_set_data_full (G_OBJECT (dialog), "asking", asking, asking_free);
  g_signal_connect (dialog, "response", G_CALLBACK (on_answer), asking);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
bt_show_about (GtkWindow *parent)
{
  AdwAboutWindow *about = ADW_ABOUT_WINDOW (adw_about_window_new ());
  const char *papers[] = {
    "Panchuk, Myasoedova, Odinets",
    "Badaev, Hannoshyna, Lahodina",
    "Finn",
    NULL,
  };

  adw_about_window_set_application_name (about, _ ("Batten"));
  adw_about_window_set_application_icon (about, BT_APP_ID);
  adw_about_window_set_version (about, BT_VERSION);
  adw_about_window_set_comments (about, _ ("Draw smooth outlines"));
  adw_about_window_set_license_type (about, GTK_LICENSE_GPL_3_0);
  adw_about_window_add_acknowledgement_section (about, _ ("Methods From Papers By"), papers);
  gtk_window_set_transient_for (GTK_WINDOW (about), parent);
  gtk_window_present (GTK_WINDOW (about));
}

void
bt_announce (GtkWidget *widget, const char *text)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text, -1);
#if GTK_CHECK_VERSION(4, 14, 0)
  g_autoptr (GtkATContext) context = gtk_accessible_get_at_context (GTK_ACCESSIBLE (widget));

  /* Without an accessibility bus GTK falls back on its test context, which crashes on this call. */
  if (context && !g_str_equal (G_OBJECT_TYPE_NAME (context), "GtkTestATContext"))
    gtk_accessible_announce (GTK_ACCESSIBLE (widget), text,
                             GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
#endif
}

G_GNUC_END_IGNORE_DEPRECATIONS
