#include "canvas/bt-texture-cache.h"

#include "cache/bt-raster-cache.h"

#define TILE_SIZE 256
#define PIXEL_BYTES 4

struct BtMosaic {
  BtPainter *painter;
  GPtrArray *tiles; /* of GskRenderNode, row by row */
};

BtMosaic *
bt_mosaic_new (void)
{
  BtMosaic *mosaic = g_new (BtMosaic, 1);

  *mosaic = (BtMosaic){ bt_painter_new (),
                        g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref) };
  return mosaic;
}

void
bt_mosaic_free (BtMosaic *mosaic)
{
  bt_painter_free (mosaic->painter);
  g_ptr_array_unref (mosaic->tiles);
  g_free (mosaic);
}

static graphene_rect_t
bounds_of (GdkRectangle area)
{
  return GRAPHENE_RECT_INIT (area.x, area.y, area.width, area.height);
}

static GskRenderNode *
cut_tile (cairo_surface_t *surface, GdkRectangle area, int density)
{
  gsize stride = cairo_image_surface_get_stride (surface);
  gsize row_size = (gsize) area.width * density * PIXEL_BYTES;
  gsize rows = (gsize) area.height * density;
  const guint8 *corner = cairo_image_surface_get_data (surface) +
                         density * (area.y * stride + (gsize) area.x * PIXEL_BYTES);
  guint8 *pixels = g_malloc (rows * row_size);
  graphene_rect_t bounds = bounds_of (area);

  for (gsize row = 0; row < rows; row++)
    memcpy (pixels + row * row_size, corner + row * stride, row_size);

  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, rows * row_size);
  g_autoptr (GdkTexture) texture = gdk_memory_texture_new (area.width * density, (int) rows,
                                                           GDK_MEMORY_DEFAULT, bytes, row_size);

  return gsk_texture_node_new (texture, &bounds);
}

static void
update_tiles (BtMosaic *mosaic, const BtFrame *frame, int density)
{
  GdkRectangle damage = bt_painter_update (mosaic->painter, frame, density);
  int width = (int) ceil (frame->view->width);
  int height = (int) ceil (frame->view->height);
  g_autoptr (GPtrArray) old = mosaic->tiles;

  mosaic->tiles = g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref);
  for (int y = 0; y < height; y += TILE_SIZE) {
    for (int x = 0; x < width; x += TILE_SIZE) {
      GdkRectangle area = { x, y, MIN (TILE_SIZE, width - x), MIN (TILE_SIZE, height - y) };
      GskRenderNode *tile = gdk_rectangle_intersect (&area, &damage, NULL)
                                ? cut_tile (bt_painter_surface (mosaic->painter), area, density)
                                : gsk_render_node_ref (old->pdata[mosaic->tiles->len]);

      g_ptr_array_add (mosaic->tiles, tile);
    }
  }
}

void
bt_mosaic_snapshot (BtMosaic *mosaic, GtkSnapshot *snapshot, const BtFrame *frame, int density)
{
  GdkRectangle extents = { 0 };
  g_autoptr (cairo_surface_t) overlay = bt_record_overlay (frame, &extents);
  graphene_rect_t bounds = bounds_of (extents);

  update_tiles (mosaic, frame, density);
  for (guint i = 0; i < mosaic->tiles->len; i++)
    gtk_snapshot_append_node (snapshot, mosaic->tiles->pdata[i]);
  if (extents.width == 0)
    return;

  g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  cairo_set_source_surface (cr, overlay, 0, 0);
  cairo_paint (cr);
}
