#include "tracing/bt-isolines.h"

/* Marching squares, the plane's case of Lorensen and Cline, "Marching cubes" (1987). */

/* On either side of an edge. */
#define PROFILE_STEPS 12

typedef struct {
  int x, y;
} Pixel;

typedef struct {
  const BtGreyMap *map;
  double level;
  guint8 *passed; /* for each pixel, whether a line has run along its left side */
} March;

static Pixel
beside (Pixel pixel, Pixel step)
{
  return (Pixel) { pixel.x + step.x, pixel.y + step.y };
}

static bool
is_in_map (const BtGreyMap *map, Pixel pixel)
{
  return pixel.x >= 0 && pixel.y >= 0 && pixel.x < map->width && pixel.y < map->height;
}

static double
height_at (const March *march, Pixel pixel)
{
  return (is_in_map (march->map, pixel) ? bt_grey_map_row (march->map, pixel.y)[pixel.x] : 0) -
         march->level;
}

static BtVec
crossing (const March *march, Pixel inside, Pixel out)
{
  double here = height_at (march, inside);
  double share = is_in_map (march->map, beside (inside, out))
                     ? here / (here - height_at (march, beside (inside, out)))
                     : 0.5;

  return bt_vec (inside.x + 0.5 + share * out.x, inside.y + 0.5 + share * out.y);
}

/* From the side of an inner pixel that faces `out`, to the next such side. */
static void
advance (const March *march, Pixel *inside, Pixel *out)
{
  Pixel along = { -out->y, out->x };
  Pixel ahead = beside (*inside, along);
  Pixel across = beside (ahead, *out);
  double middle = height_at (march, *inside) + height_at (march, beside (*inside, *out)) +
                  height_at (march, ahead) + height_at (march, across);

  if (height_at (march, across) > 0 && (height_at (march, ahead) > 0 || middle > 0)) {
    *inside = across;
    *out = (Pixel) { -along.x, -along.y };
  } else if (height_at (march, ahead) > 0) {
    *inside = ahead;
  } else {
    *out = along;
  }
}

static BtPolyline *
follow (const March *march, Pixel inside)
{
  BtPolyline *line = bt_polyline_new (true);
  Pixel out = { -1, 0 };

  while (true) {
    guint8 *passed = &march->passed[(gsize) inside.y * march->map->width + inside.x];

    if (out.x < 0 && *passed)
      return line;
    *passed |= out.x < 0;
    bt_polyline_add (line, crossing (march, inside, out));
    advance (march, &inside, &out);
  }
}

GPtrArray *
bt_isolines (const BtGreyMap *map, double level, double least_area)
{
  g_return_val_if_fail (map != NULL && level > 0, NULL);

  g_autofree guint8 *passed = g_new0 (guint8, (gsize) map->width * map->height);
  March march = { map, level, passed };
  GPtrArray *lines = bt_polylines_new ();

  for (int y = 0; y < map->height; y++) {
    const float *row = bt_grey_map_row (map, y);

    for (int x = 0; x < map->width; x++) {
      if (row[x] <= level || (x > 0 && row[x - 1] > level) || passed[(gsize) y * map->width + x])
        continue;

      g_autoptr (BtPolyline) line = follow (&march, (Pixel) { x, y });

      if (fabs (bt_polyline_area (line)) >= least_area)
        g_ptr_array_add (lines, g_steal_pointer (&line));
    }
  }
  return lines;
}

BtVec
bt_edge_near (const BtGreyMap *map, BtVec point, BtVec uphill, double reach, double least_contrast)
{
  double profile[2 * PROFILE_STEPS + 1];
  double step = reach / PROFILE_STEPS;
  double low = INFINITY;
  double high = -INFINITY;
  double nearest = INFINITY;

  for (int i = 0; i <= 2 * PROFILE_STEPS; i++) {
    profile[i] =
        bt_grey_map_sample (map, bt_add_scaled (point, uphill, (i - PROFILE_STEPS) * step));
    low = i <= PROFILE_STEPS ? fmin (low, profile[i]) : low;
    high = i >= PROFILE_STEPS ? fmax (high, profile[i]) : high;
  }

  double half = (low + high) / 2;

  for (int i = 0; i < 2 * PROFILE_STEPS && high - low >= least_contrast; i++) {
    if (profile[i] > half || profile[i + 1] <= half)
      continue;

    double steps = i - PROFILE_STEPS + (half - profile[i]) / (profile[i + 1] - profile[i]);

    nearest = fabs (steps) < fabs (nearest) ? steps : nearest;
  }
  return isfinite (nearest) ? bt_add_scaled (point, uphill, nearest * step) : point;
}
