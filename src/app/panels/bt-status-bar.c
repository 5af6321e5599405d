#include "config.h"

#include "panels/bt-status-bar.h"

#include "bt-hint.h"
#include "bt-status.h"

struct _BtStatusBar {
  BtPanel parent_instance;

  /* Labels would have the window laid out again at every step of a drag. */
  GtkInscription *hint;
  GtkInscription *readout;
};

G_DEFINE_FINAL_TYPE (BtStatusBar, bt_status_bar, BT_TYPE_PANEL)

/* Whole phrases are left out from the end, rather than one being cut short. It changes `text`. */
static void
show_phrases (GtkInscription *line, char *text)
{
  int room = gtk_widget_get_width (GTK_WIDGET (line));
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (line), NULL);

  for (char *gap = g_strrstr (text, BT_PHRASE_GAP); gap && room > 0;
       gap = g_strrstr (text, BT_PHRASE_GAP)) {
    int width = 0;

    pango_layout_set_text (layout, text, -1);
    pango_layout_get_pixel_size (layout, &width, NULL);
    if (width <= room)
      break;
    *gap = '\0';
  }
  gtk_inscription_set_text (line, text);
}

static void
bt_status_bar_refresh (BtPanel *panel, BtEditor *editor)
{
  BtStatusBar *self = BT_STATUS_BAR (panel);
  g_autofree char *hint = bt_hint (editor);
  g_autofree char *measures = bt_status_of_curve (editor);
  g_autofree char *pointer = bt_status_of_pointer (editor);
  g_autofree char *readout =
      g_strconcat (measures, *measures && *pointer ? BT_PHRASE_GAP : "", pointer, NULL);

  show_phrases (self->hint, hint);
  show_phrases (self->readout, readout);
}

static void
bt_status_bar_class_init (BtStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  BT_PANEL_CLASS (klass)->refresh = bt_status_bar_refresh;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_OVERLAY | BT_CHANGED_VIEW;

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, hint);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, readout);
}

static void
bt_status_bar_init (BtStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
