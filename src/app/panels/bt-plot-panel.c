#include "config.h"

#include "panels/bt-plot-panel.h"

#include "canvas/bt-plot.h"

struct _BtPlotPanel {
  BtPanel parent_instance;

  GtkWidget *area;
};

G_DEFINE_FINAL_TYPE (BtPlotPanel, bt_plot_panel, BT_TYPE_PANEL)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self)
{
  BtFrame frame = bt_editor_frame (bt_panel_editor (self), bt_current_palette ());

  bt_draw_plot (cr, &frame, bt_vec (width, height));
  bt_draw_plot_probe (cr, &frame, bt_vec (width, height));
}

static void
on_motion (BtPlotPanel *self, double x)
{
  BtEditor *editor = bt_panel_editor (self);
  const BtSolvedCurve *solved = bt_editor_solved_curve (editor);

  if (!solved || !bt_solved_curve_is_drawn (solved))
    return;
  bt_editor_overlay (editor)->probed_curve = bt_editor_selection (editor)->curve;
  bt_editor_overlay (editor)->probe = bt_plot_location (
      solved, bt_vec (gtk_widget_get_width (self->area), gtk_widget_get_height (self->area)), x);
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
  gtk_widget_queue_draw (BT_PLOT_PANEL (panel)->area);
}

static void
bt_plot_panel_class_init (BtPlotPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  BT_PANEL_CLASS (klass)->refresh = bt_plot_panel_refresh;
  BT_PANEL_CLASS (klass)->interests = G_MAXUINT;

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/plot-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPlotPanel, area);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
}

static void
bt_plot_panel_init (BtPlotPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->area), draw, self, NULL);
}
