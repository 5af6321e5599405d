#include "canvas/bt-tiles.h"

#include "cache/bt-raster-cache.h"

struct BtTiles {
  BtRasterCache *raster;
  BtScreen screen;
  GPtrArray *nodes; /* of GskRenderNode, one for each tile */
};

static GPtrArray *
nodes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) gsk_render_node_unref);
}

BtTiles *
bt_tiles_new (void)
{
  BtTiles *tiles = g_new (BtTiles, 1);

  *tiles = (BtTiles) { bt_raster_cache_new (), .nodes = nodes_new () };
  return tiles;
}

void
bt_tiles_free (BtTiles *tiles)
{
  bt_raster_cache_free (tiles->raster);
  g_ptr_array_unref (tiles->nodes);
  g_free (tiles);
}

static void
update (BtTiles *tiles, const BtFrame *frame, const BtScreen *screen)
{
  const GArray *drawn = bt_raster_cache_update (tiles->raster, frame, screen->density);
  bool has_moved = !bt_screen_equal (&tiles->screen, screen);
  g_autoptr (GPtrArray) old = tiles->nodes;

  tiles->screen = *screen;
  tiles->nodes = nodes_new ();
  for (guint i = 0; i < drawn->len; i++) {
    const BtTile *tile = &g_array_index (drawn, BtTile, i);

    g_ptr_array_add (tiles->nodes,
                     tile->is_new || has_moved
                         ? bt_screen_node_new (screen, tile->image, tile->area.x, tile->area.y)
                         : gsk_render_node_ref (old->pdata[i]));
  }
}

static void
append_overlay (GtkSnapshot *snapshot, const BtFrame *frame)
{
  GdkRectangle extents = { 0 };
  g_autoptr (cairo_surface_t) overlay = bt_record_overlay (frame, &extents);

  if (extents.width == 0)
    return;

  g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (extents.x, extents.y, extents.width, extents.height));

  cairo_set_source_surface (cr, overlay, 0, 0);
  cairo_paint (cr);
}

void
bt_tiles_snapshot (BtTiles *tiles, GtkSnapshot *snapshot, const BtFrame *frame,
                   const BtScreen *screen)
{
  update (tiles, frame, screen);
  for (guint i = 0; i < tiles->nodes->len; i++)
    gtk_snapshot_append_node (snapshot, tiles->nodes->pdata[i]);
  append_overlay (snapshot, frame);
}
