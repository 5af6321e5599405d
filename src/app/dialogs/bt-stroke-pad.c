#include "dialogs/bt-stroke-pad.h"

#include "pictures/bt-draw-picture.h"

#define PICTURE_ALPHA 0.7

/* In pixels of the screen: how far a click may slip, and an arrow key's step, alone and with Ctrl.
 */
#define CLICK_REACH 5.0
#define STEP 4.0
#define LEAP 24.0

struct _BtStrokePad {
  GtkDrawingArea parent_instance;

  BtMipmap *picture;
  GPtrArray *found; /* or NULL */
  GArray *strokes;
  BtMark mark;
  BtVec pen;       /* where the keys draw */
  bool is_drawing; /* the last stroke */
};

G_DEFINE_FINAL_TYPE (BtStrokePad, bt_stroke_pad, GTK_TYPE_DRAWING_AREA)

static BtVec
size_of (BtStrokePad *self)
{
  BtRaster raster = bt_picture_raster (bt_mipmap_picture (self->picture));

  return bt_vec (raster.width, raster.height);
}

static BtPictureView
view_of (BtStrokePad *self)
{
  return bt_picture_view_make (self->picture, size_of (self),
                               gtk_widget_get_width (GTK_WIDGET (self)),
                               gtk_widget_get_height (GTK_WIDGET (self)));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtStrokePad *self = BT_STROKE_PAD (area);
  BtPictureView view = view_of (self);

  bt_draw_picture (cr, &view, PICTURE_ALPHA);
  bt_draw_strokes (cr, &view, self->strokes);
  for (guint i = 0; self->found && i < self->found->len; i++)
    bt_draw_found_lines (cr, &view, self->found->pdata[i]);
  if (gtk_widget_has_focus (GTK_WIDGET (self)))
    bt_draw_stroke_pen (cr, &view, self->pen, self->mark);
}

static void
announce_change (BtStrokePad *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

/* From the pen. The mark counts only if a stroke begins. */
static void
draw_to (BtStrokePad *self, BtVec point, BtMark mark)
{
  if (!self->is_drawing) {
    BtStroke stroke = { bt_polyline_new (false), mark };

    bt_polyline_add (stroke.line, self->pen);
    g_array_append_val (self->strokes, stroke);
  }
  self->is_drawing = true;
  self->pen = point;
  bt_polyline_add (g_array_index (self->strokes, BtStroke, self->strokes->len - 1).line, point);
  announce_change (self);
}

static void
on_drag_begin (BtStrokePad *self, double x, double y)
{
  BtPictureView view = view_of (self);

  self->pen = bt_picture_view_from_screen (&view, bt_vec (x, y));
  self->is_drawing = false;
}

static void
on_drag_update (BtStrokePad *self, double x, double y, GtkGestureDrag *drag)
{
  BtPictureView view = view_of (self);
  bool is_other =
      gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (drag)) == GDK_BUTTON_SECONDARY;
  BtVec start = bt_vec (0, 0);

  gtk_gesture_drag_get_start_point (drag, &start.x, &start.y);
  if (self->is_drawing || hypot (x, y) > CLICK_REACH)
    draw_to (self, bt_picture_view_from_screen (&view, bt_add (start, bt_vec (x, y))),
             is_other == (self->mark == BT_MARKED_OBJECT) ? BT_MARKED_BACKGROUND
                                                          : BT_MARKED_OBJECT);
}

static void
on_drag_end (BtStrokePad *self, double x, double y)
{
  if (!self->is_drawing && hypot (x, y) <= CLICK_REACH)
    g_signal_emit_by_name (self, "clicked", self->pen.x, self->pen.y,
                           CLICK_REACH / view_of (self).view.scale);
  self->is_drawing = false;
}

static gboolean
on_key_pressed (BtStrokePad *self, guint key, guint code, GdkModifierType state)
{
  BtVec way = bt_vec ((key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                      (key == GDK_KEY_Down) - (key == GDK_KEY_Up));
  BtVec to = bt_add_scaled (self->pen, way,
                            (state & GDK_CONTROL_MASK ? LEAP : STEP) / view_of (self).view.scale);

  if (bt_norm (way) == 0)
    return GDK_EVENT_PROPAGATE;
  to = bt_vec (CLAMP (to.x, 0, size_of (self).x), CLAMP (to.y, 0, size_of (self).y));
  if (state & GDK_SHIFT_MASK)
    draw_to (self, to, self->mark);
  self->is_drawing = (state & GDK_SHIFT_MASK) != 0;
  self->pen = to;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return GDK_EVENT_STOP;
}

static void
bt_stroke_pad_finalize (GObject *object)
{
  BtStrokePad *self = BT_STROKE_PAD (object);

  g_clear_pointer (&self->picture, bt_mipmap_unref);
  g_clear_pointer (&self->found, g_ptr_array_unref);
  g_array_unref (self->strokes);
  G_OBJECT_CLASS (bt_stroke_pad_parent_class)->finalize (object);
}

static void
bt_stroke_pad_class_init (BtStrokePadClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_stroke_pad_finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("changed", BT_TYPE_STROKE_PAD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("clicked", BT_TYPE_STROKE_PAD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                3, G_TYPE_DOUBLE, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void
bt_stroke_pad_init (BtStrokePad *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->strokes = bt_strokes_new (NULL);
  self->mark = BT_MARKED_OBJECT;
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect (self, "state-flags-changed", G_CALLBACK (gtk_widget_queue_draw), NULL);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "crosshair");
}

void
bt_stroke_pad_show (BtStrokePad *self, const BtMipmap *picture)
{
  g_return_if_fail (BT_IS_STROKE_PAD (self) && self->picture == NULL);

  self->picture = bt_mipmap_ref (picture);
  self->pen = bt_scale (size_of (self), 0.5);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
}

void
bt_stroke_pad_set_found (BtStrokePad *self, GPtrArray *found)
{
  g_clear_pointer (&self->found, g_ptr_array_unref);
  self->found = g_ptr_array_ref (found);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
bt_stroke_pad_set_mark (BtStrokePad *self, BtMark mark)
{
  self->mark = mark;
  self->is_drawing = false;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const GArray *
bt_stroke_pad_strokes (BtStrokePad *self)
{
  return self->strokes;
}

void
bt_stroke_pad_undo (BtStrokePad *self)
{
  if (self->strokes->len == 0)
    return;
  g_array_set_size (self->strokes, self->strokes->len - 1);
  self->is_drawing = false;
  announce_change (self);
}
