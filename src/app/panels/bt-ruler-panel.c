#include "panels/bt-ruler-panel.h"

#include "canvas/bt-ruler.h"

struct _BtRulerPanel {
  BtPanel parent_instance;
};

G_DEFINE_FINAL_TYPE (BtRulerPanel, bt_ruler_panel, BT_TYPE_PANEL)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self)
{
  BtFrame frame = bt_editor_frame (bt_panel_editor (self), bt_current_palette ());

  bt_draw_ruler (cr, &frame, gtk_widget_get_vexpand (self) ? 1 : 0);
}

static void
bt_ruler_panel_refresh (BtPanel *panel, BtEditor *editor)
{
  gtk_widget_queue_draw (adw_bin_get_child (ADW_BIN (panel)));
}

static void
bt_ruler_panel_class_init (BtRulerPanelClass *klass)
{
  BT_PANEL_CLASS (klass)->refresh = bt_ruler_panel_refresh;
  BT_PANEL_CLASS (klass)->interests = BT_CHANGED_VIEW | BT_CHANGED_OVERLAY | BT_CHANGED_DISPLAY;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "ruler");
}

static void
bt_ruler_panel_init (BtRulerPanel *self)
{
  GtkDrawingArea *area =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", BT_RULER_SIZE, "content-height",
                    BT_RULER_SIZE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  gtk_drawing_area_set_draw_func (area, draw, self, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (area));
}
