#include "tracing/bt-raster.h"

#include "numeric/bt-scalar.h"

BtGreyMap *
bt_grey_map_new (int width, int height)
{
  BtGreyMap *map = g_new (BtGreyMap, 1);
  gsize count = (gsize) width * height;

  *map = (BtGreyMap) { width, height, g_new0 (float, count) };
  return map;
}

void
bt_grey_map_free (BtGreyMap *map)
{
  g_free (map->values);
  g_free (map);
}

/* The two pixels on either side of a coordinate, and how far it lies toward the second. */
typedef struct {
  int first, second;
  double share;
} Between;

static Between
between (double coordinate, int count)
{
  double place = CLAMP (coordinate - 0.5, 0, count - 1);

  return (Between) { (int) place, MIN ((int) place + 1, count - 1), place - (int) place };
}

guint32
bt_raster_sample (const BtRaster *raster, BtVec point)
{
  Between x = between (point.x, raster->width);
  Between y = between (point.y, raster->height);
  const guint32 *above = bt_raster_row (raster, y.first);
  const guint32 *below = bt_raster_row (raster, y.second);
  guint32 pixel = 0;

  for (int i = 0; i < BT_CHANNELS; i++) {
    double top = bt_mix (bt_pixel_channel (above[x.first], i),
                         bt_pixel_channel (above[x.second], i), x.share);
    double bottom = bt_mix (bt_pixel_channel (below[x.first], i),
                            bt_pixel_channel (below[x.second], i), x.share);

    pixel |= (guint32) lround (bt_mix (top, bottom, y.share)) << 8 * i;
  }
  return pixel;
}

double
bt_grey_map_sample (const BtGreyMap *map, BtVec point)
{
  Between x = between (point.x, map->width);
  Between y = between (point.y, map->height);
  const float *above = bt_grey_map_row (map, y.first);
  const float *below = bt_grey_map_row (map, y.second);

  return bt_mix (bt_mix (above[x.first], above[x.second], x.share),
                 bt_mix (below[x.first], below[x.second], x.share), y.share);
}

static void
blur_across (BtGreyMap *map)
{
  for (int y = 0; y < map->height; y++) {
    float *row = bt_grey_map_row (map, y);
    float before = row[0];

    for (int x = 0; x < map->width; x++) {
      float here = row[x];

      row[x] = (before + 2 * here + row[MIN (x + 1, map->width - 1)]) / 4;
      before = here;
    }
  }
}

static void
blur_down (BtGreyMap *map)
{
  g_autofree float *above = g_memdup2 (map->values, map->width * sizeof (float));

  for (int y = 0; y < map->height; y++) {
    float *row = bt_grey_map_row (map, y);
    const float *below = bt_grey_map_row (map, MIN (y + 1, map->height - 1));

    for (int x = 0; x < map->width; x++) {
      float here = row[x];

      row[x] = (above[x] + 2 * here + below[x]) / 4;
      above[x] = here;
    }
  }
}

void
bt_grey_map_blur (BtGreyMap *map, int passes)
{
  for (int i = 0; i < passes; i++) {
    blur_across (map);
    blur_down (map);
  }
}
