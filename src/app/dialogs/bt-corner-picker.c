#include "dialogs/bt-corner-picker.h"

#include "pictures/bt-draw-picture.h"

#include <glib/gi18n.h>

/* In pixels of the screen. A press that is further from the nearest handle fetches it. */
#define HANDLE_REACH 24.0

/* In pixels of the photo: an arrow key's step, alone and with Shift. */
#define NUDGE 0.5
#define PUSH 10.0

#define NO_CORNER (-1)

struct _BtCornerPicker {
  GtkDrawingArea parent_instance;

  BtMipmap *photo;
  BtQuadrilateral sheet;
  int active;    /* or NO_CORNER */
  BtVec grabbed; /* where its handle was on the screen when the drag began */
};

G_DEFINE_FINAL_TYPE (BtCornerPicker, bt_corner_picker, GTK_TYPE_DRAWING_AREA)

static BtPictureView
view_of (BtCornerPicker *self)
{
  return bt_picture_view_make (self->photo, bt_mipmap_picture (self->photo)->size,
                               gtk_widget_get_width (GTK_WIDGET (self)),
                               gtk_widget_get_height (GTK_WIDGET (self)));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtCornerPicker *self = BT_CORNER_PICKER (area);
  BtPictureView view = view_of (self);
  const BtPalette *palette = bt_palette_get (false, false);

  bt_draw_picture (cr, &view, 1);
  bt_draw_sheet (cr, &view, &self->sheet, self->active,
                 bt_quadrilateral_is_convex (&self->sheet) ? palette->accent : palette->warning);
}

static void
activate (BtCornerPicker *self, int corner)
{
  BtVec point = self->sheet.corners[corner];
  g_autofree char *text =
      g_strdup_printf (_ ("Corner %d at %.0f, %.0f"), corner + 1, point.x, point.y);

  self->active = corner;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                  -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* It stays within sight. */
static void
move_to (BtCornerPicker *self, BtVec pixel)
{
  BtPictureView view = view_of (self);
  BtVec within = bt_vec (CLAMP (pixel.x, 0, view.view.width), CLAMP (pixel.y, 0, view.view.height));

  self->sheet.corners[self->active] = bt_picture_view_from_screen (&view, within);
  activate (self, self->active);
  g_signal_emit_by_name (self, "changed");
}

static BtVec
handle_of (BtCornerPicker *self, int corner)
{
  BtPictureView view = view_of (self);

  return bt_picture_view_to_screen (&view, self->sheet.corners[corner]);
}

static void
on_drag_begin (BtCornerPicker *self, double x, double y)
{
  BtVec press = bt_vec (x, y);
  int nearest = 0;

  for (int i = 1; i < 4; i++)
    if (bt_distance (handle_of (self, i), press) < bt_distance (handle_of (self, nearest), press))
      nearest = i;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  activate (self, nearest);
  if (bt_distance (handle_of (self, nearest), press) > HANDLE_REACH)
    move_to (self, press);
  self->grabbed = handle_of (self, nearest);
}

static void
on_drag_update (BtCornerPicker *self, double x, double y)
{
  move_to (self, bt_add (self->grabbed, bt_vec (x, y)));
}

static gboolean
on_key_pressed (BtCornerPicker *self, guint key, guint code, GdkModifierType state)
{
  BtVec way = bt_vec ((key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                      (key == GDK_KEY_Down) - (key == GDK_KEY_Up));
  double step = (state & GDK_SHIFT_MASK ? PUSH : NUDGE) * view_of (self).view.scale;

  if (key == GDK_KEY_Page_Down)
    activate (self, (self->active + 1) % 4);
  else if (key == GDK_KEY_Page_Up)
    activate (self, (MAX (self->active, 0) + 3) % 4);
  else if (bt_norm (way) == 0)
    return GDK_EVENT_PROPAGATE;
  else if (self->active == NO_CORNER)
    activate (self, 0);
  else
    move_to (self, bt_add_scaled (handle_of (self, self->active), way, step));
  return GDK_EVENT_STOP;
}

static void
bt_corner_picker_finalize (GObject *object)
{
  g_clear_pointer (&BT_CORNER_PICKER (object)->photo, bt_mipmap_unref);
  G_OBJECT_CLASS (bt_corner_picker_parent_class)->finalize (object);
}

static void
bt_corner_picker_class_init (BtCornerPickerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_corner_picker_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("changed", BT_TYPE_CORNER_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
bt_corner_picker_init (BtCornerPicker *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->active = NO_CORNER;
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
}

void
bt_corner_picker_show (BtCornerPicker *self, const BtMipmap *photo, const BtQuadrilateral *corners)
{
  g_return_if_fail (BT_IS_CORNER_PICKER (self) && self->photo == NULL);

  self->photo = bt_mipmap_ref (photo);
  self->sheet = *corners;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
}

BtQuadrilateral
bt_corner_picker_corners (BtCornerPicker *self)
{
  return self->sheet;
}
