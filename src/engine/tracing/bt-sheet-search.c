#include "tracing/bt-sheet-search.h"

#include "numeric/bt-quantile.h"
#include "tracing/bt-isolines.h"

/* The sheet is sought in a copy whose longer side has at most so many pixels, among the isolines at
 * these steps of whiteness. Its sides are then placed in the picture itself. */
#define SEARCHED_SIDE 480
#define LEVEL_STEP 12

/* Under uneven light no one level parts a sheet from a pale table, so it is also sought as an even
 * area. A change by this share over two pixels is as uneven as can be. */
#define STEEPEST_CHANGE 0.3

/* It covers this share of the picture, and this share of its outline lies along its four sides,
 * within this share of its diagonal. The rest may be hidden by what lies on it. */
#define LEAST_COVER 0.08
#define LEAST_STRAIGHTNESS 0.7
#define SIDE_LEEWAY 0.008

/* In pixels of the copy: a side that is nearer to the border is the picture's own. */
#define BORDER_LEEWAY 2.5

/* Each side is placed by so many points, away from its ends by this share, and sought within so
 * many pixels of the copy. */
#define SIDE_PROBES 48
#define SIDE_END 0.05
#define SIDE_REACH 4.0

/* In each of so many rounds, the points that lie furthest from the line are dropped. */
#define FITS 3
#define KEPT_SHARE 0.75

/* The least of red, green and blue, averaged over squares of `factor` pixels. */
static BtGreyMap *
whiteness_of (const BtRaster *raster, int factor)
{
  BtGreyMap *map = bt_grey_map_new (raster->width / factor, raster->height / factor);

  for (int y = 0; y < map->height * factor; y++) {
    const guint32 *pixels = bt_raster_row (raster, y);
    float *row = bt_grey_map_row (map, y / factor);

    for (int x = 0; x < map->width * factor; x++) {
      int least = MIN (bt_pixel_channel (pixels[x], 0), bt_pixel_channel (pixels[x], 1));

      row[x / factor] += (float) MIN (least, bt_pixel_channel (pixels[x], 2)) / (factor * factor);
    }
  }
  return map;
}

/* From 0 at a strong edge, to 255 where the whiteness does not change. */
static BtGreyMap *
evenness_of (const BtGreyMap *whiteness)
{
  BtGreyMap *map = bt_grey_map_new (whiteness->width, whiteness->height);

  for (int y = 1; y + 1 < map->height; y++) {
    const float *row = bt_grey_map_row (whiteness, y);

    for (int x = 1; x + 1 < map->width; x++) {
      double change = hypot (row[x + 1] - row[x - 1], row[x + map->width] - row[x - map->width]);

      bt_grey_map_row (map, y)[x] =
          (float) (255 * fmax (1 - change / (STEEPEST_CHANGE * (row[x] + 1)), 0));
    }
  }
  return map;
}

static BtVec
furthest_toward (const BtPolyline *line, BtVec direction)
{
  BtVec furthest = bt_polyline_point (line, 0);

  for (int i = 1; i < bt_polyline_count (line); i++)
    if (bt_dot (bt_sub (bt_polyline_point (line, i), furthest), direction) > 0)
      furthest = bt_polyline_point (line, i);
  return furthest;
}

/* From the extremes in four directions, each corner moves to where the area is greatest. */
static BtQuadrilateral
inscribed (const BtPolyline *line, double angle)
{
  BtQuadrilateral quadrilateral;
  BtVec *corners = quadrilateral.corners;

  for (int i = 0; i < 4; i++)
    corners[i] = furthest_toward (line, bt_direction (angle + i * G_PI_2));
  for (int i = 0; i < 2 * 4; i++)
    corners[i % 4] =
        furthest_toward (line, bt_left_perp (bt_sub (corners[(i + 3) % 4], corners[(i + 1) % 4])));
  return quadrilateral;
}

static bool
runs_along_border (const BtQuadrilateral *quadrilateral, const BtGreyMap *map)
{
  BtBox within =
      bt_box_grow ((BtBox) { bt_vec (0, 0), bt_vec (map->width, map->height) }, -BORDER_LEEWAY);

  for (int i = 0; i < 4; i++)
    if (!bt_box_contains (
            within, bt_lerp (quadrilateral->corners[i], quadrilateral->corners[(i + 1) % 4], 0.5)))
      return true;
  return false;
}

static bool
is_paler_within (const BtQuadrilateral *quadrilateral, const BtGreyMap *whiteness)
{
  double step = 0;

  for (int side = 0; side < 4; side++) {
    BtVec from = quadrilateral->corners[side];
    BtVec to = quadrilateral->corners[(side + 1) % 4];
    BtVec inward = bt_scale (bt_left_perp (bt_normalise (bt_sub (to, from))), SIDE_REACH);

    for (int i = 0; i < SIDE_PROBES; i++) {
      BtVec point = bt_lerp (from, to, (i + 0.5) / SIDE_PROBES);

      step += bt_grey_map_sample (whiteness, bt_add (point, inward)) -
              bt_grey_map_sample (whiteness, bt_sub (point, inward));
    }
  }
  return step > 0;
}

/* The share of the line that lies along the sides. */
static double
straightness (const BtPolyline *line, const BtQuadrilateral *quadrilateral)
{
  const BtVec *corners = quadrilateral->corners;
  double leeway = SIDE_LEEWAY * bt_distance (corners[0], corners[2]);
  int near = 0;

  for (int i = 0; i < bt_polyline_count (line); i++) {
    double distance = INFINITY;

    for (int side = 0; side < 4; side++)
      distance = fmin (distance, bt_chord_distance (corners[side], corners[(side + 1) % 4],
                                                    bt_polyline_point (line, i)));
    near += distance <= leeway;
  }
  return (double) near / bt_polyline_count (line);
}

typedef struct {
  BtQuadrilateral quadrilateral;
  double merit; /* 0 for none */
} Candidate;

static void
consider (Candidate *best, const BtPolyline *line, double angle, const BtGreyMap *map)
{
  BtQuadrilateral quadrilateral = inscribed (line, angle);
  double share = straightness (line, &quadrilateral);
  double merit = share * bt_polyline_area (line);

  if (share >= LEAST_STRAIGHTNESS && merit > best->merit &&
      bt_quadrilateral_is_convex (&quadrilateral) && !runs_along_border (&quadrilateral, map))
    *best = (Candidate) { quadrilateral, merit };
}

static Candidate
best_candidate (const BtGreyMap *map)
{
  Candidate best = { 0 };

  for (int level = LEVEL_STEP; level < 255; level += LEVEL_STEP) {
    g_autoptr (GPtrArray) lines = bt_isolines (map, level, LEAST_COVER * map->width * map->height);

    for (guint i = 0; i < lines->len; i++) {
      consider (&best, lines->pdata[i], 0, map);
      consider (&best, lines->pdata[i], G_PI_4, map);
    }
  }
  return best;
}

typedef struct {
  BtVec point, direction;
} Line;

/* By total least squares. */
static Line
line_through (const GArray *points)
{
  BtVec mean = { 0 };
  BtVec doubled = { 0 };

  for (guint i = 0; i < points->len; i++)
    mean = bt_add_scaled (mean, g_array_index (points, BtVec, i), 1.0 / points->len);
  for (guint i = 0; i < points->len; i++) {
    BtVec offset = bt_sub (g_array_index (points, BtVec, i), mean);

    doubled =
        bt_add_scaled (doubled, bt_direction (2 * bt_heading (offset)), bt_dot (offset, offset));
  }
  return (Line) { mean, bt_direction (bt_heading (doubled) / 2) };
}

static double
distance_from (Line line, BtVec point)
{
  return fabs (bt_cross (line.direction, bt_sub (point, line.point)));
}

static void
drop_outliers (GArray *points, Line line)
{
  g_autoptr (GArray) distances = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < points->len; i++) {
    double distance = distance_from (line, g_array_index (points, BtVec, i));

    g_array_append_val (distances, distance);
  }

  double limit = bt_quantile (distances, KEPT_SHARE);

  for (guint i = points->len; i-- > 0;)
    if (distance_from (line, g_array_index (points, BtVec, i)) > limit)
      g_array_remove_index (points, i);
}

static Line
side_near (const BtGreyMap *map, BtVec from, BtVec to, double reach)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec inward = bt_left_perp (bt_normalise (bt_sub (to, from)));

  for (int i = 0; i < SIDE_PROBES; i++) {
    double share = SIDE_END + (1 - 2 * SIDE_END) * i / (SIDE_PROBES - 1);
    BtVec point = bt_edge_near (map, bt_lerp (from, to, share), inward, reach);

    g_array_append_val (points, point);
  }
  for (int i = 0; i < FITS; i++)
    drop_outliers (points, line_through (points));
  return line_through (points);
}

static BtVec
meeting (Line a, Line b)
{
  return bt_add_scaled (a.point, a.direction,
                        bt_cross (bt_sub (b.point, a.point), b.direction) /
                            bt_cross (a.direction, b.direction));
}

/* The side that runs most nearly to the right. */
static int
top_of (const BtQuadrilateral *quadrilateral)
{
  const BtVec *corners = quadrilateral->corners;
  int top = 0;

  for (int i = 1; i < 4; i++)
    if (bt_normalise (bt_sub (corners[(i + 1) % 4], corners[i])).x >
        bt_normalise (bt_sub (corners[(top + 1) % 4], corners[top])).x)
      top = i;
  return top;
}

bool
bt_sheet_search (const BtRaster *raster, BtQuadrilateral *sheet)
{
  int factor = 1 + (MAX (raster->width, raster->height) - 1) / SEARCHED_SIDE;
  g_autoptr (BtGreyMap) reduced = whiteness_of (raster, factor);
  g_autoptr (BtGreyMap) evenness = evenness_of (reduced);
  Candidate best = best_candidate (reduced);

  if (best.merit == 0)
    best = best_candidate (evenness);
  if (best.merit == 0 || !is_paler_within (&best.quadrilateral, reduced))
    return false;

  g_autoptr (BtGreyMap) whole = whiteness_of (raster, 1);
  const BtVec *rough = best.quadrilateral.corners;
  int top = top_of (&best.quadrilateral);
  Line sides[4];

  for (int i = 0; i < 4; i++)
    sides[i] = side_near (whole, bt_scale (rough[(top + i) % 4], factor),
                          bt_scale (rough[(top + i + 1) % 4], factor), SIDE_REACH * factor);
  for (int i = 0; i < 4; i++)
    sheet->corners[i] = meeting (sides[(i + 3) % 4], sides[i]);
  return bt_quadrilateral_is_convex (sheet);
}
