#include "tracing/bt-ink-outlines.h"

#include "numeric/bt-quantile.h"
#include "tracing/bt-background.h"
#include "tracing/bt-isolines.h"
#include "tracing/bt-segmentation.h"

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
#define STEPPED_PASSES 2
#define STEPPED_NOISE 0.2

/* As a share of a sheet's longer side: how far the table may show along its border. */
#define RIM 0.015
#define RIM_GAP 0.15 /* of that: a fleck in the table that is as pale as the sheet */

/* In pixels. A photo shows no more of an edge on a longer side than this. */
#define LONGEST_PHOTO_SIDE 2400

/* Passes of blurring: a photo's shades get the first, and the map of its objects the second. */
#define SHADE_PASSES 1
#define MAP_PASSES 3

/* Where the ink differs across a line by less than this share of the usual, it is on no edge. */
#define LEAST_CONTRAST 0.25

/* In square pixels: anything smaller has no shape. */
#define LEAST_AREA 10.0

/* In deviations of the blur: how far from an edge its two sides are looked at. */
#define SIDE_REACH 3.5

/* A line doubles back where, over so many such reaches each way, its chord is less than this share
 * of its length. */
#define FOLD_REACHES 2.0
#define FOLDED_CHORD 0.55

/* In pixels: a softer edge is taken to be as soft as this. */
#define MOST_BLUR 12.0

/* Blur and noise are measured at about so many points. */
#define PROBES 4000

/* A photo's edge is rough in places, so its noise is taken as the most of this share of them,
 * within these shares of its longer side. */
#define ROUGH_SHARE 0.85
#define LEAST_PHOTO_NOISE (1.0 / 6000)
#define MOST_PHOTO_NOISE (1.0 / 3000)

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
clear_sliver (const BtInk *ink, int start, int inward, int rim, double level)
{
  int length = 0;

  for (int i = 0; i < rim && i <= length + RIM_GAP * rim; i++)
    length = ink->amount->values[start + i * inward] > level ? i + 1 : length;
  for (int i = 0; length < rim && i < length; i++) {
    ink->amount->values[start + i * inward] = 0;
    for (int colour = 0; colour < BT_COLOURS; colour++)
      ink->shades[colour]->values[start + i * inward] = 1;
  }
}

/* The columns come twice, for the corners. */
static void
clear_rim (const BtInk *ink, double level)
{
  int width = ink->amount->width;
  int height = ink->amount->height;
  int rim = MIN ((int) (RIM * MAX (width, height)), MIN (width, height));

  for (int round = 0; round < 2; round++) {
    for (int x = 0; x < width; x++) {
      clear_sliver (ink, x, width, rim, level);
      clear_sliver (ink, (height - 1) * width + x, -width, rim, level);
    }
    for (int y = 0; y < height; y++) {
      clear_sliver (ink, y * width, 1, rim, level);
      clear_sliver (ink, y * width + width - 1, -1, rim, level);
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
quantile_along (const GPtrArray *lines, const BtGreyMap *ink, Probe probe, gconstpointer data,
                double share)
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
  return bt_quantile (values, share);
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

/* In a cleft, both sides would find the same edge, and cross. */
static bool
doubles_back (const BtPolyline *line, int index, double reach)
{
  int steps = (int) ceil (FOLD_REACHES * reach);
  double length = 0;

  for (int i = index - steps; i < index + steps; i++)
    length += bt_norm (bt_polyline_chord (line, i, i + 1));
  return bt_norm (bt_polyline_chord (line, index - steps, index + steps)) < FOLDED_CHORD * length;
}

/* One level is too high for a pale stretch of an edge, and too low beside a shadow. */
static void
refine (BtPolyline *line, const BtGreyMap *ink, double reach, double least_contrast)
{
  GArray *points = g_array_copy (line->points);

  for (guint i = 0; i < points->len; i++) {
    BtVec *point = &g_array_index (points, BtVec, i);

    if (!is_on_border (ink, *point) && !doubles_back (line, (int) i, reach))
      *point = bt_edge_near (ink, *point, uphill_at (line, (int) i), reach, least_contrast);
  }
  g_array_unref (line->points);
  line->points = points;
}

static GPtrArray *
segmented_lines (const BtSegmentation *input, int passes)
{
  for (int i = 0; i < BT_COLOURS; i++)
    bt_grey_map_blur (input->ink->shades[i], MAX (passes, SHADE_PASSES));

  g_autoptr (BtGreyMap) objects = bt_objects_map (input);

  bt_grey_map_blur (objects, MAP_PASSES);
  return bt_isolines (objects, 0.5, LEAST_AREA);
}

static double
noise_of (const BtInkOutlines *found, const BtGreyMap *ink, bool is_photo)
{
  double side = MAX (ink->width, ink->height);
  double noise =
      quantile_along (found->lines, ink, scatter_at, &found->blur, is_photo ? ROUGH_SHARE : 0.5);

  return is_photo ? CLAMP (noise, LEAST_PHOTO_NOISE * side, MOST_PHOTO_NOISE * side) : noise;
}

static bool
needs_segmenting (const BtFigureSearch *search)
{
  return search->is_sheet || (search->strokes && search->strokes->len > 0);
}

static BtInkOutlines
find_in_reduced (const BtRaster *raster, const BtFigureSearch *search, int reduction)
{
  g_auto (BtInk) ink = bt_ink_of (raster, needs_segmenting (search));
  double faintest = fmax (FAINTEST_INK, INK_OVER_NOISE * ink.noise);

  if (search->is_sheet)
    clear_rim (&ink, faintest);

  double usual = usual_ink (ink.amount, faintest);

  if (usual == 0 || bt_progress_is_cancelled (search->progress))
    return (BtInkOutlines) { bt_polylines_new () };

  bool stepped = is_stepped (ink.amount, usual);
  int passes = MIN ((int) round (PASSES_FOR_NOISE * ink.noise / usual), MAX_PASSES);
  BtSegmentation input = { &ink,
                           fmax (search->threshold * usual, fmax (FAINTEST_INK, faintest / 2)),
                           search->threshold / BT_USUAL_THRESHOLD,
                           search->is_sheet,
                           search->strokes,
                           reduction };

  bt_grey_map_blur (ink.amount, MAX (passes, stepped ? STEPPED_PASSES : 0));

  BtInkOutlines found = { needs_segmenting (search)
                              ? segmented_lines (&input, passes)
                              : bt_isolines (ink.amount, input.level, LEAST_AREA) };
  double slope = quantile_along (found.lines, ink.amount, slope_at, ink.amount, 0.5);

  found.blur = fmin (usual / (sqrt (2 * G_PI) * fabs (slope)), MOST_BLUR);
  for (guint i = 0; i < found.lines->len && !bt_progress_is_cancelled (search->progress); i++)
    refine (found.lines->pdata[i], ink.amount, SIDE_REACH * found.blur, LEAST_CONTRAST * usual);
  found.noise = fmax (noise_of (&found, ink.amount, search->is_sheet), stepped ? STEPPED_NOISE : 0);
  return found;
}

BtInkOutlines
bt_ink_outlines_find (const BtRaster *raster, const BtFigureSearch *search)
{
  int reduction = needs_segmenting (search)
                      ? 1 + (MAX (raster->width, raster->height) - 1) / LONGEST_PHOTO_SIDE
                      : 1;
  BtRaster reduced = *raster;
  g_autofree guint32 *pixels =
      reduction > 1 ? bt_raster_reduce (raster, reduction, &reduced) : NULL;
  BtInkOutlines found = find_in_reduced (&reduced, search, reduction);

  for (guint i = 0; i < found.lines->len; i++) {
    GArray *points = ((BtPolyline *) found.lines->pdata[i])->points;

    for (guint j = 0; j < points->len; j++)
      g_array_index (points, BtVec, j) = bt_scale (g_array_index (points, BtVec, j), reduction);
  }
  return (BtInkOutlines) { found.lines, found.blur * reduction, found.noise * reduction };
}
