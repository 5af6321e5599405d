/* Keeps the pixels of bt_draw_scene(), and draws again only what has changed. */
#pragma once

#include "canvas/bt-frame.h"

typedef struct BtRasterCache BtRasterCache;

/* It has no surface until its first update. Free it with bt_raster_cache_free(). */
BtRasterCache *bt_raster_cache_new (void);
void bt_raster_cache_free (BtRasterCache *cache);

/* Brings the surface up to date, with `density` of its pixels to one of the view's, each way;
 * that is at least 1. Returns what it drew, in the view's pixels, which may be empty. It keeps
 * references to the frame's scenes until the next update. */
cairo_rectangle_int_t bt_raster_cache_update (BtRasterCache *cache, const BtFrame *frame,
                                              int density);

/* An opaque image that belongs to the cache, valid until the next update; NULL before the first.
 * What is drawn on it stays until that area is next damaged. */
cairo_surface_t *bt_raster_cache_surface (BtRasterCache *cache);

/* The result of bt_draw_overlay() as a recording. Sets `extents` to the pixels that it covers,
 * which may be none. Free it with cairo_surface_destroy(). */
cairo_surface_t *bt_record_overlay (const BtFrame *frame, cairo_rectangle_int_t *extents);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRasterCache, bt_raster_cache_free)
