#include "tracing/bt-ink-outlines.h"

#include "numeric/bt-quantile.h"
#include "tracing/bt-background.h"
#include "tracing/bt-isolines.h"

#define LEVELS 256

/* Ink is at least so many levels, and so many times the noise. */
#define FAINTEST_INK 12.0
#define INK_OVER_NOISE 4.0

/* Passes of blurring, for noise as strong as the ink; and the most. */
#define PASSES_FOR_NOISE 80
#define MAX_PASSES 12

/* A picture of black and white alone: at most this share of its edges' pixels is grey. Its steps
 * are blurred so often, and leave this much noise. */
#define STEPPED_GREY 0.05
#define STEPPED_PASSES 3
#define STEPPED_NOISE 0.2

/* As a share of a sheet's longer side: how far the table may show along its border. */
#define RIM 0.015

/* In square pixels: anything smaller has no shape. */
#define LEAST_AREA 10.0

/* In deviations of the blur: how far from an edge its two sides are looked at. */
#define SIDE_REACH 3.5

/* In pixels: a softer edge is taken to be as soft as this. */
#define MOST_BLUR 12.0

/* Blur and noise are measured at about so many points. */
#define PROBES 4000

/* Of a normal distribution: the median of its magnitude, in standard deviations. */
#define MEDIAN_MAGNITUDE 0.6745

/* The median of what is more than half as dark as that, and so of the ink without its soft edges
 * and faint shadows. It is 0 if nothing stands out from the noise. */
static double
usual_ink (const BtGreyMap *ink, double faintest)
{
  gint64 from[LEVELS + 1] = { 0 };
  int median = 0;

  for (gsize i = 0; i < (gsize) ink->width * ink->height; i++)
    from[MIN ((int) ink->values[i], LEVELS - 1)]++;
  for (int level = LEVELS - 1; level >= 0; level--)
    from[level] += from[level + 1];
  for (int least = (int) fmin (faintest, LEVELS); from[least] > 0; least = median / 2) {
    for (median = least; 2 * from[median + 1] >= from[least];)
      median++;
    if (median / 2 <= least)
      break;
  }
  return median > 0 ? median + 0.5 : 0;
}

static bool
is_stepped (const BtGreyMap *ink, double usual)
{
  gint64 edges = 0;
  gint64 grey = 0;

  for (gsize i = 1; i < (gsize) ink->width * ink->height; i++) {
    if ((ink->values[i - 1] > usual / 2) == (ink->values[i] > usual / 2))
      continue;
    edges++;
    grey += fabsf (ink->values[i] - ink->values[i - 1]) < (1 - STEPPED_GREY) * usual;
  }
  return grey < STEPPED_GREY * edges;
}

/* Clears a run of ink from the border, unless it goes on beyond the rim. */
static void
clear_sliver (float *border, gssize inward, int rim, double level)
{
  int length = 0;

  while (length < rim && border[length * inward] > level)
    length++;
  for (int i = 0; length < rim && i < length; i++)
    border[i * inward] = 0;
}

/* The columns come twice, for the corners. */
static void
clear_rim (BtGreyMap *ink, double level)
{
  int rim = MIN ((int) (RIM * MAX (ink->width, ink->height)), MIN (ink->width, ink->height));

  for (int round = 0; round < 2; round++) {
    for (int x = 0; x < ink->width; x++) {
      clear_sliver (bt_grey_map_row (ink, 0) + x, ink->width, rim, level);
      clear_sliver (bt_grey_map_row (ink, ink->height - 1) + x, -ink->width, rim, level);
    }
    for (int y = 0; y < ink->height; y++) {
      clear_sliver (bt_grey_map_row (ink, y), 1, rim, level);
      clear_sliver (bt_grey_map_row (ink, y) + ink->width - 1, -1, rim, level);
    }
  }
}

static BtVec
uphill_at (const BtPolyline *line, int index)
{
  return bt_left_perp (bt_normalise (bt_polyline_chord (line, index - 2, index + 2)));
}

static bool
is_on_border (const BtGreyMap *ink, BtVec point)
{
  return point.x <= 0 || point.y <= 0 || point.x >= ink->width || point.y >= ink->height;
}

typedef double (*Probe) (const BtPolyline *line, int index, gconstpointer data);

static double
median_along (const GPtrArray *lines, const BtGreyMap *ink, Probe probe, gconstpointer data)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  gint64 points = 0;

  for (guint i = 0; i < lines->len; i++)
    points += bt_polyline_count (lines->pdata[i]);
  for (guint i = 0; i < lines->len; i++) {
    int stride = 1 + (int) (points / PROBES);

    for (int j = stride / 2; j < bt_polyline_count (lines->pdata[i]); j += stride) {
      double value = probe (lines->pdata[i], j, data);

      if (!is_on_border (ink, bt_polyline_point (lines->pdata[i], j)))
        g_array_append_val (values, value);
    }
  }
  return bt_quantile (values, 0.5);
}

static double
slope_at (const BtPolyline *line, int index, gconstpointer ink)
{
  BtVec half = bt_scale (uphill_at (line, index), 0.5);
  BtVec point = bt_polyline_point (line, index);

  return bt_grey_map_sample (ink, bt_add (point, half)) -
         bt_grey_map_sample (ink, bt_sub (point, half));
}

/* The fourth difference across the line, in which a smooth curve has no share, scaled so that it is
 * as large as the noise. The points are as far apart as the noise of one is its own. */
static double
scatter_at (const BtPolyline *line, int index, gconstpointer blur)
{
  static const double weights[] = { 1, -4, 6, -4, 1 };
  int stride = (int) ceil (SIDE_REACH * *(const double *) blur);
  BtVec along = bt_normalise (bt_polyline_chord (line, index - stride, index + stride));
  double difference = 0;
  double gain = 0;

  for (int i = 0; i < (int) G_N_ELEMENTS (weights); i++) {
    difference +=
        weights[i] * bt_cross (along, bt_polyline_chord (line, index, index + (i - 2) * stride));
    gain += weights[i] * weights[i];
  }
  return fabs (difference) / sqrt (gain) / MEDIAN_MAGNITUDE;
}

/* One level is too high for a pale stretch of an edge, and too low beside a shadow. */
static void
refine (BtPolyline *line, const BtGreyMap *ink, double blur)
{
  GArray *points = g_array_copy (line->points);

  for (guint i = 0; i < points->len; i++) {
    BtVec *point = &g_array_index (points, BtVec, i);

    if (!is_on_border (ink, *point))
      *point = bt_edge_near (ink, *point, uphill_at (line, (int) i), SIDE_REACH * blur);
  }
  g_array_unref (line->points);
  line->points = points;
}

BtInkOutlines
bt_ink_outlines_find (const BtRaster *raster, double threshold, bool is_sheet, BtProgress *progress)
{
  double noise = 0;
  g_autoptr (BtGreyMap) ink = bt_ink_of (raster, &noise);
  double faintest = fmax (FAINTEST_INK, INK_OVER_NOISE * noise);

  if (is_sheet)
    clear_rim (ink, faintest);

  double usual = usual_ink (ink, faintest);

  if (usual == 0 || bt_progress_is_cancelled (progress))
    return (BtInkOutlines) { bt_polylines_new () };

  bool stepped = is_stepped (ink, usual);
  int passes = MIN ((int) round (PASSES_FOR_NOISE * noise / usual), MAX_PASSES);

  bt_grey_map_blur (ink, MAX (passes, stepped ? STEPPED_PASSES : 0));

  BtInkOutlines found = { bt_isolines (
      ink, fmax (threshold * usual, fmax (FAINTEST_INK, faintest / 2)), LEAST_AREA) };
  double slope = median_along (found.lines, ink, slope_at, ink);

  found.blur = fmin (usual / (sqrt (2 * G_PI) * fabs (slope)), MOST_BLUR);
  for (guint i = 0; i < found.lines->len && !bt_progress_is_cancelled (progress); i++)
    refine (found.lines->pdata[i], ink, found.blur);
  found.noise =
      fmax (median_along (found.lines, ink, scatter_at, &found.blur), stepped ? STEPPED_NOISE : 0);
  return found;
}
