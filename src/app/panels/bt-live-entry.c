#include "panels/bt-live-entry.h"

static GtkWidget *
text_of (const BtLiveEntry *live)
{
  GtkEditable *inner = gtk_editable_get_delegate (live->editable);

  return GTK_WIDGET (inner ? inner : live->editable);
}

static void
select_all (GtkEditable *editable)
{
  gtk_editable_select_region (editable, 0, -1);
}

/* The first click selects the number, so that typing replaces it. The text's own gesture claims
 * the click, which would cancel one of ours. */
static gboolean
on_event (BtLiveEntry *live, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  if (type == GDK_BUTTON_PRESS)
    live->click_selects = !gtk_widget_is_focus (text_of (live));
  else if (type == GDK_BUTTON_RELEASE && live->click_selects &&
           !gtk_editable_get_selection_bounds (live->editable, NULL, NULL))
    select_all (live->editable);
  return GDK_EVENT_PROPAGATE;
}

/* Ctrl+Z takes back what has been typed. With nothing typed, it is for the drawing. */
static gboolean
on_undo (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  BtLiveEntry *live = data;

  if (!bt_live_entry_is_touched (live))
    return gtk_widget_activate_action (widget, "win.undo", NULL);
  gtk_editable_set_text (live->editable, live->shown);
  select_all (live->editable);
  return GDK_EVENT_STOP;
}

static void
add_controller (const BtLiveEntry *live, GtkEventController *controller)
{
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (live->editable), controller);
}

void
bt_live_entry_pass_history_keys (BtLiveEntry *live, GtkEditable *editable)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  *live = (BtLiveEntry) { editable };
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("<Control>z"),
                        gtk_callback_action_new (on_undo, live, NULL)));
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("<Control><Shift>z|<Control>y"),
                        gtk_named_action_new ("win.redo")));
  add_controller (live, keys);
}

void
bt_live_entry_init (BtLiveEntry *live, GtkEditable *editable, GCallback typed, gpointer data)
{
  g_return_if_fail (live && GTK_IS_EDITABLE (editable) && typed);

  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *clicks = gtk_event_controller_legacy_new ();

  bt_live_entry_pass_history_keys (live, editable);
  gtk_editable_set_enable_undo (editable, FALSE);
  /* Numbers run left to right in every language. */
  gtk_widget_set_direction (GTK_WIDGET (editable), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (text_of (live), GTK_TEXT_DIR_LTR);

  g_signal_connect_swapped (editable, "activate", typed, data);
  g_signal_connect (editable, "activate", G_CALLBACK (select_all), NULL);
  g_signal_connect_swapped (focus, "leave", typed, data);
  g_signal_connect_swapped (clicks, "event", G_CALLBACK (on_event), live);
  gtk_widget_add_controller (GTK_WIDGET (editable), focus);
  add_controller (live, clicks);
}

bool
bt_live_entry_is_touched (const BtLiveEntry *live)
{
  return live->shown && !g_str_equal (live->shown, gtk_editable_get_text (live->editable));
}

void
bt_live_entry_show (BtLiveEntry *live, const char *text)
{
  if (bt_live_entry_is_touched (live))
    return;

  g_free (live->shown);
  live->shown = g_strdup (text);
  if (!bt_live_entry_is_touched (live))
    return;

  gtk_editable_set_text (live->editable, text);
  if (gtk_widget_is_focus (text_of (live)))
    select_all (live->editable);
}

void
bt_live_entry_forget (BtLiveEntry *live)
{
  g_clear_pointer (&live->shown, g_free);
}

void
bt_enter_typed_text (GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus (window);

  if (GTK_IS_TEXT (focus))
    g_signal_emit_by_name (focus, "activate");
}
