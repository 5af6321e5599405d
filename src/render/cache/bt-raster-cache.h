/* Keeps the pixels of the drawing, and draws again only what has changed. */
#pragma once

#include "canvas/bt-frame.h"

typedef struct BtRasterCache BtRasterCache;

BtRasterCache *bt_raster_cache_new (void);
void bt_raster_cache_free (BtRasterCache *cache);

/* Brings the surface up to date, with `density` of its pixels to one of the view's. Returns what
 * it drew, in the view's pixels. */
cairo_rectangle_int_t bt_raster_cache_update (BtRasterCache *cache, const BtFrame *frame,
                                              int density);

/* An opaque image, valid until the next update. */
cairo_surface_t *bt_raster_cache_surface (const BtRasterCache *cache);

/* The overlay as a recording, and the pixels that it covers. */
cairo_surface_t *bt_record_overlay (const BtFrame *frame, cairo_rectangle_int_t *extents);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRasterCache, bt_raster_cache_free)
