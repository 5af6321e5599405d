#include "panels/bt-live-entry.h"

static GtkWidget *
text_of (const BtLiveEntry *typing)
{
  GtkEditable *inner = gtk_editable_get_delegate (typing->editable);

  return GTK_WIDGET (inner ? inner : typing->editable);
}

static void
select_all (GtkEditable *editable)
{
  gtk_editable_select_region (editable, 0, -1);
}

/* The first click selects the number, so that typing replaces it. The text's own gesture claims
 * the click, which would cancel one of ours. */
static gboolean
on_event (BtLiveEntry *typing, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  if (type == GDK_BUTTON_PRESS)
    typing->click_selects = !gtk_widget_is_focus (text_of (typing));
  else if (type == GDK_BUTTON_RELEASE && typing->click_selects &&
           !gtk_editable_get_selection_bounds (typing->editable, NULL, NULL))
    select_all (typing->editable);
  return GDK_EVENT_PROPAGATE;
}

/* Ctrl+Z takes back what has been typed. With nothing typed, it is for the drawing. */
static gboolean
on_undo (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  BtLiveEntry *typing = data;

  if (!bt_live_entry_is_touched (typing))
    return gtk_widget_activate_action (widget, "win.undo", NULL);
  gtk_editable_set_text (typing->editable, typing->shown);
  select_all (typing->editable);
  return GDK_EVENT_STOP;
}

static void
add_controller (const BtLiveEntry *typing, GtkEventController *controller)
{
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (typing->editable), controller);
}

static GtkEventController *
history_keys (BtLiveEntry *typing)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("<Control>z"),
                        gtk_callback_action_new (on_undo, typing, NULL)));
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("<Control><Shift>z|<Control>y"),
                        gtk_named_action_new ("win.redo")));
  return keys;
}

void
bt_live_entry_init (BtLiveEntry *typing, GtkEditable *editable, GCallback typed, gpointer data)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *clicks = gtk_event_controller_legacy_new ();

  *typing = (BtLiveEntry){ editable };
  gtk_editable_set_enable_undo (editable, FALSE);
  /* Numbers run left to right in every language. */
  gtk_widget_set_direction (GTK_WIDGET (editable), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (text_of (typing), GTK_TEXT_DIR_LTR);

  g_signal_connect_swapped (editable, "activate", typed, data);
  g_signal_connect (editable, "activate", G_CALLBACK (select_all), NULL);
  g_signal_connect_swapped (focus, "leave", typed, data);
  g_signal_connect_swapped (clicks, "event", G_CALLBACK (on_event), typing);
  gtk_widget_add_controller (GTK_WIDGET (editable), focus);
  add_controller (typing, clicks);
  add_controller (typing, history_keys (typing));
}

bool
bt_live_entry_is_touched (const BtLiveEntry *typing)
{
  return typing->shown && !g_str_equal (typing->shown, gtk_editable_get_text (typing->editable));
}

void
bt_live_entry_show (BtLiveEntry *typing, const char *text)
{
  if (bt_live_entry_is_touched (typing))
    return;

  g_free (typing->shown);
  typing->shown = g_strdup (text);
  if (!bt_live_entry_is_touched (typing))
    return;

  gtk_editable_set_text (typing->editable, text);
  if (gtk_widget_is_focus (text_of (typing)))
    select_all (typing->editable);
}

void
bt_live_entry_forget (BtLiveEntry *typing)
{
  g_clear_pointer (&typing->shown, g_free);
}
