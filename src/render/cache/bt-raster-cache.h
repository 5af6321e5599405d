/* Keeps the pixels of the backdrop and the foreground as tiles, and draws again only those that
 * have changed. */
#pragma once

#include "canvas/bt-frame.h"

typedef struct BtRasterCache BtRasterCache;

/* Out of 255: during a drag, a tile stays until a channel is further off. The end of the drag shows
 * everything exactly. */
#define BT_UNSEEN_LEVELS 20

typedef struct {
  cairo_rectangle_int_t area; /* in device pixels */
  cairo_surface_t *image;     /* opaque, and never changed: a tile gets a new one */
  bool is_new;                /* the last update gave it that image */
} BtTile;

/* It has no tiles until its first update. Free it with bt_raster_cache_free(). */
BtRasterCache *bt_raster_cache_new (void);
void bt_raster_cache_free (BtRasterCache *cache);

/* Returns BtTile that show the frame, with `density` device pixels to one of the view's, each way.
 * The array is the cache's, and so are references to the frame's scenes, until the next update. */
const GArray *bt_raster_cache_update (BtRasterCache *cache, const BtFrame *frame, double density);

/* The result of bt_draw_overlay() as a recording. Sets `extents` to the pixels that it covers,
 * which may be none. Free it with cairo_surface_destroy(). */
cairo_surface_t *bt_record_overlay (const BtFrame *frame, cairo_rectangle_int_t *extents);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRasterCache, bt_raster_cache_free)
