#include "tracing/bt-raster.h"

#include "numeric/bt-quantile.h"
#include "numeric/bt-scalar.h"

#define QUANTILE_SAMPLES 10000.0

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

/* Down the columns, into a map that is turned on its side. Twice gives both ways. */
static void
average_and_turn (const BtGreyMap *map, BtGreyMap *turned, int radius)
{
  g_autofree double *sums = g_new0 (double, map->width);

  for (int y = -2 * radius; y < map->height; y++) {
    const float *entering = bt_grey_map_row (map, CLAMP (y + radius, 0, map->height - 1));
    const float *leaving = bt_grey_map_row (map, MAX (y - radius, 0));

    for (int x = 0; x < map->width; x++) {
      sums[x] += entering[x];
      if (y < 0)
        continue;
      bt_grey_map_row (turned, x)[y] = (float) (sums[x] / (2 * radius + 1));
      sums[x] -= leaving[x];
    }
  }
}

BtGreyMap *
bt_grey_map_softened (const BtGreyMap *map, int radius)
{
  g_autoptr (BtGreyMap) turned = bt_grey_map_new (map->height, map->width);
  BtGreyMap *soft = bt_grey_map_new (map->width, map->height);

  for (int round = 0; round < 2; round++) {
    average_and_turn (round == 0 ? map : soft, turned, radius);
    average_and_turn (turned, soft, radius);
  }
  return soft;
}

double
bt_grey_map_quantile (const BtGreyMap *map, double share)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  int stride = 1 + (int) sqrt (bt_grey_map_count (map) / QUANTILE_SAMPLES);

  for (int y = 0; y < map->height; y += stride)
    for (int x = 0; x < map->width; x += stride)
      g_array_append_vals (values, &(double) { bt_grey_map_row (map, y)[x] }, 1);
  return bt_quantile (values, share);
}

static guint32
mean_of_square (const BtRaster *raster, int left, int top, int side)
{
  int sums[BT_CHANNELS] = { 0 };
  int count = 0;
  guint32 pixel = 0;

  for (int y = top; y < MIN (top + side, raster->height); y++)
    for (int x = left; x < MIN (left + side, raster->width); x++, count++)
      for (int i = 0; i < BT_CHANNELS; i++)
        sums[i] += bt_pixel_channel (bt_raster_row (raster, y)[x], i);
  for (int i = 0; i < BT_CHANNELS; i++)
    pixel |= (guint32) ((sums[i] + count / 2) / MAX (count, 1)) << 8 * i;
  return pixel;
}

guint32 *
bt_raster_reduce (const BtRaster *raster, int factor, BtRaster *reduced)
{
  int width = (raster->width + factor - 1) / factor;
  int height = (raster->height + factor - 1) / factor;
  guint32 *pixels = g_new (guint32, (gsize) width * height);

  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      pixels[y * width + x] = mean_of_square (raster, x * factor, y * factor, factor);
  *reduced = (BtRaster) { width, height, pixels };
  return pixels;
}
