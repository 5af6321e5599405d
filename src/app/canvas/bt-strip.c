#include "canvas/bt-strip.h"

#include "canvas/bt-screen.h"
#include "primitives/bt-pixels.h"

struct _BtStrip {
  GtkWidget parent_instance;

  BtStripDraw draw;
  gpointer data;
  GskRenderNode *picture; /* NULL while it is stale */
  BtScreen screen;        /* that the picture was made for */
  BtBox mark;
  BtColour mark_colour;
};

G_DEFINE_FINAL_TYPE (BtStrip, bt_strip, GTK_TYPE_WIDGET)

static GskRenderNode *
draw_picture (const BtStrip *self, BtVec size)
{
  g_autoptr (cairo_surface_t) image = bt_image_new (size, self->screen.density);
  g_autoptr (cairo_t) cr = cairo_create (image);

  self->draw (cr, size, self->data);
  return bt_screen_node_new (&self->screen, image, 0, 0);
}

static void
append_mark (const BtStrip *self, GtkSnapshot *snapshot)
{
  double density = self->screen.density;
  cairo_rectangle_int_t area = bt_pixels_snap (&(BtPixels) { .density = density }, self->mark);
  BtVec corner = bt_add_scaled (self->screen.origin, bt_vec (area.x, area.y), 1 / density);
  guint32 rgb = self->mark_colour.rgb;
  GdkRGBA colour = { (float) (rgb >> 16) / 255, (float) (rgb >> 8 & 0xff) / 255,
                     (float) (rgb & 0xff) / 255, (float) self->mark_colour.alpha };

  gtk_snapshot_append_color (
      snapshot, &colour,
      &GRAPHENE_RECT_INIT (corner.x, corner.y, area.width / density, area.height / density));
}

static void
bt_strip_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  BtStrip *self = BT_STRIP (widget);
  BtVec size = bt_vec (gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  BtScreen screen = bt_screen_of (widget);

  if (size.x == 0 || size.y == 0)
    return;
  if (!bt_screen_equal (&self->screen, &screen))
    g_clear_pointer (&self->picture, gsk_render_node_unref);
  self->screen = screen;
  if (!self->picture)
    self->picture = draw_picture (self, size);
  gtk_snapshot_append_node (snapshot, self->picture);
  if (bt_box_overlaps (self->mark, (BtBox) { bt_vec (0, 0), size }))
    append_mark (self, snapshot);
}

static void
bt_strip_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  bt_strip_invalidate (BT_STRIP (widget));
}

static void
bt_strip_finalize (GObject *object)
{
  g_clear_pointer (&BT_STRIP (object)->picture, gsk_render_node_unref);
  G_OBJECT_CLASS (bt_strip_parent_class)->finalize (object);
}

static void
bt_strip_class_init (BtStripClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_strip_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = bt_strip_snapshot;
  GTK_WIDGET_CLASS (klass)->size_allocate = bt_strip_size_allocate;
}

static void
bt_strip_init (BtStrip *self)
{
  self->mark = bt_box_empty ();
}

void
bt_strip_set_draw_func (BtStrip *self, BtStripDraw draw, gpointer data)
{
  g_return_if_fail (BT_IS_STRIP (self) && draw != NULL);

  self->draw = draw;
  self->data = data;
}

void
bt_strip_invalidate (BtStrip *self)
{
  g_return_if_fail (BT_IS_STRIP (self));

  g_clear_pointer (&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
bt_strip_set_mark (BtStrip *self, BtBox box, BtColour colour)
{
  g_return_if_fail (BT_IS_STRIP (self));

  self->mark = box;
  self->mark_colour = colour;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
