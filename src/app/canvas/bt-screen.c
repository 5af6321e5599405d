#include "canvas/bt-screen.h"

#include "primitives/bt-cairo.h"

static double
density_of (GdkSurface *surface)
{
#if GTK_CHECK_VERSION(4, 12, 0)
  return gdk_surface_get_scale (surface);
#else
  return gdk_surface_get_scale_factor (surface);
#endif
}

BtScreen
bt_screen_of (GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native (widget);
  double density = density_of (gtk_native_get_surface (native));
  graphene_point_t in_window = { 0 };
  BtVec corner = { 0 };

  gtk_native_get_surface_transform (native, &corner.x, &corner.y);
  if (gtk_widget_compute_point (widget, GTK_WIDGET (native), graphene_point_zero (), &in_window))
    corner = bt_add (corner, bt_vec (in_window.x, in_window.y));

  BtVec nearest =
      bt_vec (round (corner.x * density) / density, round (corner.y * density) / density);

  return (BtScreen) { density, bt_sub (nearest, corner),
                      GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (native)) };
}

bool
bt_screen_equal (const BtScreen *a, const BtScreen *b)
{
  return a->density == b->density && bt_vec_equal (a->origin, b->origin) &&
         a->is_software == b->is_software;
}

static cairo_surface_t *
lend_image (cairo_pattern_t *pattern, void *image, cairo_surface_t *target,
            const cairo_rectangle_int_t *extents)
{
  return image;
}

static cairo_status_t
hold_image (cairo_pattern_t *pattern, void *image, const cairo_pattern_t *original)
{
  cairo_surface_reference (image);
  return CAIRO_STATUS_SUCCESS;
}

static void
drop_image (cairo_pattern_t *pattern, void *image)
{
  cairo_surface_destroy (image);
}

/* A recording would copy an image that it was given as a surface. Destroy the pattern. */
static cairo_pattern_t *
pattern_sharing (cairo_surface_t *image)
{
  cairo_pattern_t *pattern = cairo_pattern_create_raster_source (
      cairo_surface_reference (image), cairo_surface_get_content (image),
      cairo_image_surface_get_width (image), cairo_image_surface_get_height (image));

  cairo_raster_source_pattern_set_acquire (pattern, lend_image, NULL);
  cairo_raster_source_pattern_set_copy (pattern, hold_image);
  cairo_raster_source_pattern_set_finish (pattern, drop_image);
  cairo_pattern_set_filter (pattern, CAIRO_FILTER_NEAREST);
  /* Or a recording would round its edges to whole units, and leave seams at 125%. */
  cairo_pattern_set_extend (pattern, CAIRO_EXTEND_PAD);
  return pattern;
}

/* The Cairo renderer converts every texture in the window in every frame, even those outside what
 * it repaints. A Cairo node it paints only where it must. */
static GskRenderNode *
cairo_node_new (cairo_surface_t *image, const graphene_rect_t *bounds, double density)
{
  GskRenderNode *node = gsk_cairo_node_new (bounds);
  g_autoptr (cairo_t) cr = gsk_cairo_node_get_draw_context (node);
  cairo_pattern_t *pattern = pattern_sharing (image);

  cairo_translate (cr, bounds->origin.x, bounds->origin.y);
  cairo_scale (cr, 1 / density, 1 / density);
  cairo_set_source (cr, pattern);
  cairo_paint (cr);
  cairo_pattern_destroy (pattern);
  return node;
}

static GskRenderNode *
texture_node_new (cairo_surface_t *image, const graphene_rect_t *bounds)
{
  int width = cairo_image_surface_get_width (image);
  int height = cairo_image_surface_get_height (image);
  gsize stride = cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (image), (height - 1) * stride + width * sizeof (guint32),
      (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (image));
  g_autoptr (GdkTexture) texture =
      gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);

  return gsk_texture_node_new (texture, bounds);
}

GskRenderNode *
bt_screen_node_new (const BtScreen *screen, cairo_surface_t *image, int x, int y)
{
  BtVec corner = bt_add_scaled (screen->origin, bt_vec (x, y), 1 / screen->density);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (
      corner.x, corner.y, cairo_image_surface_get_width (image) / screen->density,
      cairo_image_surface_get_height (image) / screen->density);

  cairo_surface_flush (image);
  return screen->is_software ? cairo_node_new (image, &bounds, screen->density)
                             : texture_node_new (image, &bounds);
}
