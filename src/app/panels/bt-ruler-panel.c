#include "panels/bt-ruler-panel.h"

#include "canvas/bt-ruler.h"
#include "canvas/bt-strip.h"

struct _BtRulerPanel {
  BtPanel parent_instance;

  BtStrip *strip;
};

G_DEFINE_FINAL_TYPE (BtRulerPanel, bt_ruler_panel, BT_TYPE_PANEL)

static int
axis_of (gpointer self)
{
  return gtk_widget_get_vexpand (self) ? 1 : 0;
}

static void
draw (cairo_t *cr, BtVec size, gpointer self)
{
  BtFrame frame = bt_editor_frame (bt_panel_editor (self), bt_current_palette ());

  bt_draw_ruler (cr, &frame, axis_of (self));
}

static void
bt_ruler_panel_refresh (BtPanel *panel, BtEditor *editor)
{
  BtRulerPanel *self = BT_RULER_PANEL (panel);
  BtFrame frame = bt_editor_frame (editor, bt_current_palette ());

  if (bt_panel_has_changed (self, BT_CHANGED_VIEW | BT_CHANGED_DISPLAY))
    bt_strip_invalidate (self->strip);
  bt_strip_set_mark (self->strip, bt_ruler_mark (&frame, axis_of (self)), frame.palette->accent);
}

static void
bt_ruler_panel_class_init (BtRulerPanelClass *klass)
{
  BT_PANEL_CLASS (klass)->refresh = bt_ruler_panel_refresh;
  BT_PANEL_CLASS (klass)->is_picture = true;
  BT_PANEL_CLASS (klass)->interests = BT_CHANGED_VIEW | BT_CHANGED_OVERLAY | BT_CHANGED_DISPLAY;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "ruler");
}

static void
bt_ruler_panel_init (BtRulerPanel *self)
{
  self->strip =
      g_object_new (BT_TYPE_STRIP, "width-request", BT_RULER_SIZE, "height-request", BT_RULER_SIZE,
                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  bt_strip_set_draw_func (self->strip, draw, self);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->strip));
}
