#include "config.h"

#include "panels/bt-status-bar.h"

#include "bt-status.h"

struct _BtStatusBar {
  BtPanel parent_instance;

  /* Labels would have the window laid out again at every step of a drag. */
  GtkInscription *pointer;
  GtkInscription *measures;
};

G_DEFINE_FINAL_TYPE (BtStatusBar, bt_status_bar, BT_TYPE_PANEL)

static void
bt_status_bar_refresh (BtPanel *panel, BtEditor *editor)
{
  BtStatusBar *self = BT_STATUS_BAR (panel);
  g_autofree char *pointer = bt_status_of_pointer (editor);
  g_autofree char *measures = bt_status_of_curve (editor);

  gtk_inscription_set_text (self->pointer, pointer);
  gtk_inscription_set_text (self->measures, measures);
}

static void
bt_status_bar_class_init (BtStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  BT_PANEL_CLASS (klass)->refresh = bt_status_bar_refresh;
  BT_PANEL_CLASS (klass)->interests |= BT_CHANGED_OVERLAY | BT_CHANGED_VIEW;

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, pointer);
  gtk_widget_class_bind_template_child (widget_class, BtStatusBar, measures);
}

static void
bt_status_bar_init (BtStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
