#include "canvas/bt-texture-cache.h"

#include "cache/bt-raster-cache.h"

#define TILE_SIZE 256
#define PIXEL_BYTES 4

struct BtTextureCache {
  BtRasterCache *raster;
  GPtrArray *tiles; /* of GskRenderNode, row by row */
};

BtTextureCache *
bt_texture_cache_new (void)
{
  BtTextureCache *cache = g_new (BtTextureCache, 1);

  *cache =
      (BtTextureCache){ bt_raster_cache_new (),
                        g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref) };
  return cache;
}

void
bt_texture_cache_free (BtTextureCache *cache)
{
  bt_raster_cache_free (cache->raster);
  g_ptr_array_unref (cache->tiles);
  g_free (cache);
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
update_tiles (BtTextureCache *cache, const BtFrame *frame, int density)
{
  GdkRectangle damage = bt_raster_cache_update (cache->raster, frame, density);
  int width = (int) ceil (frame->view->width);
  int height = (int) ceil (frame->view->height);
  g_autoptr (GPtrArray) old = cache->tiles;

  cache->tiles = g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref);
  for (int y = 0; y < height; y += TILE_SIZE) {
    for (int x = 0; x < width; x += TILE_SIZE) {
      GdkRectangle area = { x, y, MIN (TILE_SIZE, width - x), MIN (TILE_SIZE, height - y) };
      GskRenderNode *tile = gdk_rectangle_intersect (&area, &damage, NULL)
                                ? cut_tile (bt_raster_cache_surface (cache->raster), area, density)
                                : gsk_render_node_ref (old->pdata[cache->tiles->len]);

      g_ptr_array_add (cache->tiles, tile);
    }
  }
}

void
bt_texture_cache_snapshot (BtTextureCache *cache, GtkSnapshot *snapshot, const BtFrame *frame,
                           int density)
{
  GdkRectangle extents = { 0 };
  g_autoptr (cairo_surface_t) overlay = bt_record_overlay (frame, &extents);
  graphene_rect_t bounds = bounds_of (extents);

  update_tiles (cache, frame, density);
  for (guint i = 0; i < cache->tiles->len; i++)
    gtk_snapshot_append_node (snapshot, cache->tiles->pdata[i]);
  if (extents.width == 0)
    return;

  g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  cairo_set_source_surface (cr, overlay, 0, 0);
  cairo_paint (cr);
}
