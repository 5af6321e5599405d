#include "dialogs/bt-message.h"

#include "dialogs/bt-compat.h"
#include "jobs/bt-job.h"

#include <glib/gi18n.h>

/* A longer toast wraps. */
#define TOAST_CHARACTERS 56
#define LAST_TOAST "bt-last-toast"

static void
forget_toast (GObject *overlay, AdwToast *toast)
{
  if (g_object_get_data (overlay, LAST_TOAST) == toast)
    g_object_set_data (overlay, LAST_TOAST, NULL);
}

void
bt_toast_dismiss (AdwToastOverlay *overlay)
{
  g_return_if_fail (ADW_IS_TOAST_OVERLAY (overlay));

  g_autoptr (AdwToast) toast = g_object_steal_data (G_OBJECT (overlay), LAST_TOAST);

  if (toast)
    adw_toast_dismiss (toast);
}

void
bt_toast_offer (AdwToastOverlay *overlay, const char *text, const char *button, const char *action)
{
  g_return_if_fail (ADW_IS_TOAST_OVERLAY (overlay));

  AdwToast *toast = adw_toast_new ("");
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER,
                    "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);

  /* A toast's own title would be markup, and be cut short. A toast gives its child the least width
   * that it asks for. */
  gtk_label_set_width_chars (GTK_LABEL (label), MIN (g_utf8_strlen (text, -1), TOAST_CHARACTERS));
  adw_toast_set_custom_title (toast, label);
  adw_toast_set_button_label (toast, button);
  adw_toast_set_action_name (toast, action);

  bt_toast_dismiss (overlay);
  g_object_set_data_full (G_OBJECT (overlay), LAST_TOAST, g_object_ref (toast), g_object_unref);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (forget_toast), overlay,
                           G_CONNECT_SWAPPED);
  gtk_accessible_update_property (GTK_ACCESSIBLE (label), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
  adw_toast_overlay_add_toast (overlay, toast);
  bt_announce (GTK_WIDGET (overlay), text);
}

void
bt_toast_show (AdwToastOverlay *overlay, const char *text)
{
  bt_toast_offer (overlay, text, NULL, NULL);
}

void
bt_show_message (GtkWindow *parent, const char *heading, const char *body)
{
  BtQuestion message = { heading, body, { { "close", _ ("_Close") } } };

  bt_ask_question (parent, &message, NULL, NULL, NULL);
}

void
bt_show_error (GtkWindow *parent, const char *heading, const GError *error)
{
  if (!bt_error_is_cancellation (error))
    bt_show_message (parent, heading, error->message);
}

char *
bt_notes_as_paragraphs (const GPtrArray *notes)
{
  GString *body = g_string_new (NULL);

  for (guint i = 0; i < notes->len; i++)
    g_string_append_printf (body, "%s%s", i > 0 ? "\n\n" : "", (const char *) notes->pdata[i]);
  return g_string_free (body, FALSE);
}

void
bt_show_notes (GtkWindow *parent, const char *heading, const GPtrArray *notes)
{
  g_autofree char *body = bt_notes_as_paragraphs (notes);

  if (notes->len > 0)
    bt_show_message (parent, heading, body);
}
