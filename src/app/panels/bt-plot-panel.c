#include "config.h"

#include "panels/bt-plot-panel.h"

#include "canvas/bt-plot.h"
#include "canvas/bt-strip.h"

struct _BtPlotPanel {
  BtPanel parent_instance;

  BtStrip *strip;
};

G_DEFINE_FINAL_TYPE (BtPlotPanel, bt_plot_panel, BT_TYPE_PANEL)

static BtVec
size_of (const BtPlotPanel *self)
{
  return bt_vec (gtk_widget_get_width (GTK_WIDGET (self->strip)),
                 gtk_widget_get_height (GTK_WIDGET (self->strip)));
}

static void
draw (cairo_t *cr, BtVec size, gpointer self)
{
  BtFrame frame = bt_editor_frame (bt_panel_editor (self), bt_current_palette ());

  bt_draw_plot (cr, &frame, size);
}

static void
on_motion (BtPlotPanel *self, double x)
{
  BtEditor *editor = bt_panel_editor (self);
  const BtOutline *outline = bt_editor_outline (editor);

  if (!outline || !bt_outline_is_drawn (outline))
    return;
  bt_editor_overlay (editor)->probed_curve = bt_editor_selection (editor)->curve;
  bt_editor_overlay (editor)->probe = bt_plot_location (outline, size_of (self), x);
  bt_editor_notify (editor, BT_CHANGED_OVERLAY);
}

static void
on_leave (BtPlotPanel *self)
{
  bt_editor_overlay (bt_panel_editor (self))->probed_curve = BT_NO_CURVE;
  bt_editor_notify (bt_panel_editor (self), BT_CHANGED_OVERLAY);
}

static void
bt_plot_panel_refresh (BtPanel *panel, BtEditor *editor)
{
  BtPlotPanel *self = BT_PLOT_PANEL (panel);
  BtFrame frame = bt_editor_frame (editor, bt_current_palette ());

  if (bt_panel_has_changed (self, ~BT_CHANGED_OVERLAY))
    bt_strip_invalidate (self->strip);
  bt_strip_set_mark (self->strip, bt_plot_mark (&frame, size_of (self)), frame.palette->ink);
}

static void
bt_plot_panel_class_init (BtPlotPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  BT_PANEL_CLASS (klass)->refresh = bt_plot_panel_refresh;
  BT_PANEL_CLASS (klass)->is_picture = true;
  BT_PANEL_CLASS (klass)->interests = G_MAXUINT;

  g_type_ensure (BT_TYPE_STRIP);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/plot-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPlotPanel, strip);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
}

static void
bt_plot_panel_init (BtPlotPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_strip_set_draw_func (self->strip, draw, self);
}
