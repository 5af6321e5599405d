#include "config.h"

#include "canvas/bt-canvas.h"

#include "bt-status.h"
#include "canvas/bt-tiles.h"
#include "commands/bt-node-edits.h"
#include "dialogs/bt-compat.h"
#include "panels/bt-panel.h"
#include <glib/gi18n.h>

#define WHEEL_ZOOM 1.2
#define WHEEL_PAN_PIXELS 48
/* So many pixels of a touchpad's travel zoom as much as one notch of a wheel. */
#define PIXELS_PER_NOTCH 24

struct _BtCanvas {
  GtkWidget parent_instance;

  BtEditor *editor;
  BtPointerController *controller;
  BtTiles *tiles;
  GtkPopover *menu;
  char *announced;
  BtPointerEvent pointer;
  bool space_held;
  double pinch_scale;
  BtVec pinch_centre;
};

G_DEFINE_FINAL_TYPE (BtCanvas, bt_canvas, GTK_TYPE_WIDGET)

static void
update_cursor (BtCanvas *self)
{
  static const char *const names[] = {
    [BT_CURSOR_ADD] = "crosshair", [BT_CURSOR_INSERT] = "cell",  [BT_CURSOR_PICK] = "pointer",
    [BT_CURSOR_MOVE] = "default",  [BT_CURSOR_PAN] = "grabbing",
  };
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));
  const char *name = names[bt_pointer_controller_cursor (self->controller)];

  if (!cursor || g_strcmp0 (gdk_cursor_get_name (cursor), name) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

static const BtPointerEvent *
pointer_at (BtCanvas *self, gpointer controller, double x, double y)
{
  GdkModifierType state = gtk_event_controller_get_current_event_state (controller);

  GtkWidget *widget = gtk_event_controller_get_widget (controller);

  graphene_point_t corner = { 0 };

  if (gtk_widget_compute_point (widget, GTK_WIDGET (self), graphene_point_zero (), &corner)) {
    x += corner.x;
    y += corner.y;
  }
  self->pointer = (BtPointerEvent) {
    bt_vec (x, y),    (state & GDK_SHIFT_MASK) != 0, (state & GDK_CONTROL_MASK) != 0,
    self->space_held, (state & GDK_ALT_MASK) != 0,   widget != GTK_WIDGET (self)
  };
  return &self->pointer;
}

static void
show_menu (BtCanvas *self, BtVec pixel)
{
  gtk_popover_set_pointing_to (self->menu, &(GdkRectangle) { (int) pixel.x, (int) pixel.y, 1, 1 });
  gtk_popover_popup (self->menu);
}

static void
on_menu_key (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtCanvas *self = BT_CANVAS (widget);
  const BtView *view = bt_editor_view (self->editor);
  const BtNode *node = bt_editor_focused_node (self->editor);
  bool is_in_view =
      node && bt_box_contains (bt_view_box (view), bt_view_to_screen (view, node->point));

  show_menu (self, is_in_view ? bt_view_to_screen (view, node->point)
                              : bt_box_centre (bt_view_box (view)));
}

static void
on_drag_begin (BtCanvas *self, double x, double y, GtkGestureDrag *drag)
{
  guint button = gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (drag));

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (button == GDK_BUTTON_SECONDARY) {
    bt_pointer_controller_select_for_menu (self->controller, bt_vec (x, y));
    gtk_gesture_set_state (GTK_GESTURE (drag), GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_event_controller_reset (GTK_EVENT_CONTROLLER (drag));
    show_menu (self, bt_vec (x, y));
  }
  if (button != GDK_BUTTON_PRIMARY && button != GDK_BUTTON_MIDDLE)
    return;

  pointer_at (self, drag, x, y);
  self->pointer.pans |= button == GDK_BUTTON_MIDDLE;
  bt_pointer_controller_press (self->controller, &self->pointer);
  update_cursor (self);
}

static const BtPointerEvent *
dragged_pointer (BtCanvas *self, GtkGestureDrag *drag, double dx, double dy)
{
  double x = 0;
  double y = 0;

  /* A cancelled gesture has forgotten where it was. */
  if (!gtk_gesture_drag_get_start_point (drag, &x, &y))
    return &self->pointer;
  return pointer_at (self, drag, x + dx, y + dy);
}

static void
on_drag_update (BtCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  if (bt_pointer_controller_is_busy (self->controller))
    bt_pointer_controller_move (self->controller, dragged_pointer (self, drag, dx, dy));
}

static void
on_drag_end (BtCanvas *self, double dx, double dy, GtkGestureDrag *drag)
{
  if (bt_pointer_controller_is_busy (self->controller))
    bt_pointer_controller_release (self->controller, dragged_pointer (self, drag, dx, dy));
  update_cursor (self);
}

/* After a layout GTK makes up a motion from the pointer's present state. If the button is up by
 * then, that overtakes the release and cancels the gesture, though the user has finished it. The
 * end of the drag follows, and completes it. */
static void
on_drag_cancel (BtCanvas *self, GdkEventSequence *sequence, GtkEventController *drag)
{
  GdkEvent *event = gtk_event_controller_get_current_event (drag);

  if (!event || gdk_event_get_event_type (event) != GDK_MOTION_NOTIFY)
    bt_pointer_controller_cancel (self->controller);
}

static void
on_motion (BtCanvas *self, double x, double y, GtkEventController *motion)
{
  if (bt_pointer_controller_is_busy (self->controller))
    return;
  bt_pointer_controller_move (self->controller, pointer_at (self, motion, x, y));
  update_cursor (self);
}

static void
on_leave (BtCanvas *self)
{
  bt_pointer_controller_leave (self->controller);
}

/* A wheel zooms and a touchpad pans; Ctrl makes either zoom, and Shift makes a wheel pan. */
static gboolean
on_scroll (BtCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  GdkDevice *device = gtk_event_controller_get_current_event_device (GTK_EVENT_CONTROLLER (scroll));
  bool in_pixels = gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE;
  bool is_wheel = !in_pixels && (!device || gdk_device_get_source (device) != GDK_SOURCE_TOUCHPAD);
  BtView *view = bt_editor_view (self->editor);
  BtVec travel = is_wheel && (state & GDK_SHIFT_MASK) ? bt_vec (dy, dx) : bt_vec (dx, dy);

  if ((state & GDK_CONTROL_MASK) || (is_wheel && travel.x == 0))
    bt_view_zoom (view, pow (WHEEL_ZOOM, in_pixels ? -dy / PIXELS_PER_NOTCH : -dy),
                  self->pointer.pixel);
  else
    bt_view_pan (view, bt_scale (travel, in_pixels ? -1 : -WHEEL_PAN_PIXELS));

  bt_editor_notify (self->editor, BT_CHANGED_VIEW);
  bt_pointer_controller_move (self->controller, &self->pointer);
  return GDK_EVENT_STOP;
}

static BtVec
pinch_centre (BtCanvas *self, GtkGesture *pinch)
{
  BtVec centre = self->pointer.pixel;

  gtk_gesture_get_bounding_box_center (pinch, &centre.x, &centre.y);
  return centre;
}

static void
on_pinch_begin (BtCanvas *self, GdkEventSequence *sequence, GtkGesture *pinch)
{
  bt_pointer_controller_cancel (self->controller);
  self->pinch_scale = 1;
  self->pinch_centre = pinch_centre (self, pinch);
}

static void
on_pinch (BtCanvas *self, double scale, GtkGesture *pinch)
{
  BtView *view = bt_editor_view (self->editor);
  BtVec centre = pinch_centre (self, pinch);

  bt_view_pan (view, bt_sub (centre, self->pinch_centre));
  bt_view_zoom (view, scale / self->pinch_scale, centre);
  self->pinch_scale = scale;
  self->pinch_centre = centre;
  bt_editor_notify (self->editor, BT_CHANGED_VIEW);
}

static gboolean
on_key_pressed (BtCanvas *self, guint key)
{
  if (key == GDK_KEY_space)
    self->space_held = true;
  return key == GDK_KEY_space ||
         (key == GDK_KEY_Escape && bt_pointer_controller_cancel (self->controller));
}

static void
on_key_released (BtCanvas *self, guint key)
{
  if (key == GDK_KEY_space)
    self->space_held = false;
}

static void
on_focus_left (BtCanvas *self)
{
  self->space_held = false;
}

static void
bt_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  BtCanvas *self = BT_CANVAS (widget);
  BtFrame frame = bt_editor_frame (self->editor, bt_current_palette ());
  BtScreen screen = bt_screen_of (widget);

  bt_tiles_snapshot (self->tiles, snapshot, &frame, &screen);
}

static void
bt_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  bt_editor_resize_view (BT_CANVAS (widget)->editor, width, height);
  gtk_popover_present (BT_CANVAS (widget)->menu);
}

static void
bt_canvas_dispose (GObject *object)
{
  BtCanvas *self = BT_CANVAS (object);

  if (self->menu)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->menu)));
  gtk_widget_dispose_template (GTK_WIDGET (self), BT_TYPE_CANVAS);
  G_OBJECT_CLASS (bt_canvas_parent_class)->dispose (object);
}

static void
bt_canvas_finalize (GObject *object)
{
  BtCanvas *self = BT_CANVAS (object);

  g_clear_pointer (&self->controller, bt_pointer_controller_free);
  g_clear_object (&self->editor);
  bt_tiles_free (self->tiles);
  g_free (self->announced);
  G_OBJECT_CLASS (bt_canvas_parent_class)->finalize (object);
}

static void
bt_canvas_class_init (BtCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_canvas_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_canvas_finalize;
  widget_class->snapshot = bt_canvas_snapshot;
  widget_class->size_allocate = bt_canvas_size_allocate;

  gtk_widget_class_install_action (widget_class, "canvas.menu", NULL, on_menu_key);
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/canvas.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_released);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
bt_canvas_init (BtCanvas *self)
{
  self->tiles = bt_tiles_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
on_editor_changed (BtCanvas *self, guint changes)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (!(changes & BT_CHANGED_SELECTION) || bt_editor_is_editing (self->editor))
    return;

  g_autofree char *previous = self->announced;

  self->announced = bt_status_of_selection (self->editor);
  if (g_strcmp0 (previous, self->announced) != 0)
    bt_announce (GTK_WIDGET (self), self->announced);
}

void
bt_canvas_set_menu (BtCanvas *self, GMenuModel *menu)
{
  g_return_if_fail (BT_IS_CANVAS (self) && !self->menu);
  g_return_if_fail (G_IS_MENU_MODEL (menu));

  self->menu = GTK_POPOVER (gtk_popover_menu_new_from_model (menu));
  gtk_popover_set_has_arrow (self->menu, FALSE);
  /* Beside the pointer it slides up to stay on the screen. Below it, it would be cut short. */
  gtk_popover_set_position (self->menu, GTK_POS_RIGHT);
  gtk_widget_set_valign (GTK_WIDGET (self->menu), GTK_ALIGN_START);
  gtk_widget_set_parent (GTK_WIDGET (self->menu), GTK_WIDGET (self));
}

void
bt_canvas_add_ruler (BtCanvas *self, GtkWidget *ruler)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect_object (drag, "drag-begin", G_CALLBACK (on_drag_begin), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (on_drag_update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (on_drag_end), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (ruler, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_tooltip_text (ruler, _ ("Drag a guide from here"));
}

void
bt_canvas_set_editor (BtCanvas *self, BtEditor *editor)
{
  g_return_if_fail (BT_IS_CANVAS (self) && !self->editor);
  g_return_if_fail (BT_IS_EDITOR (editor));

  self->editor = g_object_ref (editor);
  self->controller = bt_pointer_controller_new (editor);
  g_signal_connect_object (editor, "changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
}

BtPointerController *
bt_canvas_pointer_controller (BtCanvas *self)
{
  return self->controller;
}
