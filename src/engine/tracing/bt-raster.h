#pragma once

#include "geometry/bt-vec.h"

/* Pixels. Positions count them from the top left corner, with y down, so the centre of the first is
 * at (0.5, 0.5). */

#define BT_CHANNELS 4
#define BT_COLOURS 3

/* A picture that someone else owns. */
typedef struct {
  int width, height;
  const guint32 *pixels; /* premultiplied 0xAARRGGBB, row by row with no gaps */
} BtRaster;

/* One number for each pixel. */
typedef struct {
  int width, height;
  float *values;
} BtGreyMap;

/* All 0. Free it with bt_grey_map_free(). */
BtGreyMap *bt_grey_map_new (int width, int height);
void bt_grey_map_free (BtGreyMap *map);

/* Each interpolates between the centres. Beyond the border it stays as it is there. */
guint32 bt_raster_sample (const BtRaster *raster, BtVec point);
double bt_grey_map_sample (const BtGreyMap *map, BtVec point);

/* Each pass adds a variance of half a square pixel. */
void bt_grey_map_blur (BtGreyMap *map, int passes);

/* A copy that is twice averaged over squares that reach so far each way, to be freed likewise. */
BtGreyMap *bt_grey_map_softened (const BtGreyMap *map, int radius);

/* The value that about this share of the pixels do not exceed. */
double bt_grey_map_quantile (const BtGreyMap *map, double share);

/* Makes `reduced` the means of squares of `factor` pixels a side. Returns its pixels, to free. */
guint32 *bt_raster_reduce (const BtRaster *raster, int factor, BtRaster *reduced);

static inline int
bt_grey_map_count (const BtGreyMap *map)
{
  return map->width * map->height;
}

static inline float *
bt_grey_map_row (const BtGreyMap *map, int y)
{
  return &map->values[(gsize) y * map->width];
}

static inline const guint32 *
bt_raster_row (const BtRaster *raster, int y)
{
  return &raster->pixels[(gsize) y * raster->width];
}

/* Blue, green, red and alpha, each from 0 to 255. */
static inline int
bt_pixel_channel (guint32 pixel, int channel)
{
  return (int) (pixel >> 8 * channel & 0xff);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGreyMap, bt_grey_map_free)
