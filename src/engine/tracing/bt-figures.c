#include "tracing/bt-figures.h"

#include "tracing/bt-ink-outlines.h"

/* A figure is a speck below this share of the largest one's area, unless it spans this share of the
 * picture and keeps off its border. A hole is meant more often than an island is, so it may be
 * smaller. */
#define SPECK_AREA 0.003
#define SPECK_SPAN 0.02
#define PINHOLE_SPAN 0.006

/* In a photo it is one whatever it spans, if it is thinner than this share of the picture. */
#define HAIR_THICKNESS 0.002

/* A figure is a line if it is thinner than this share of its span. */
#define LINE_THICKNESS 0.02

/* The usual tolerance is this many pixels, but within these shares of the largest figure's span,
 * and at least so many times the finest. The curve keeps much nearer than that on average. */
#define USUAL_TOLERANCE 0.7
#define LEAST_SHARE 0.0005
#define MOST_SHARE 0.0025
#define USUAL_OVER_FINEST 2.0

/* The finest is the greater of these, in pixels and in deviations. */
#define FINEST_TOLERANCE 0.1
#define FINEST_DEVIATIONS 2.0

typedef struct {
  BtPolyline *line;
  double area; /* negative for a hole */
  BtBox box;
} Outline;

static int
larger_first (gconstpointer a, gconstpointer b)
{
  double first = fabs (((const Outline *) a)->area);
  double second = fabs (((const Outline *) b)->area);

  return (first < second) - (first > second);
}

static int
specks_last (gconstpointer a, gconstpointer b)
{
  return ((const BtFigure *) a)->is_speck - ((const BtFigure *) b)->is_speck;
}

/* An array of Outline, the largest first. They only point to the lines. */
static GArray *
outlines_of (const GPtrArray *lines)
{
  GArray *outlines = g_array_new (FALSE, FALSE, sizeof (Outline));

  for (guint i = 0; i < lines->len; i++) {
    BtPolyline *line = lines->pdata[i];
    Outline outline = { line, bt_polyline_area (line), bt_polyline_box (line) };

    g_array_append_val (outlines, outline);
  }
  g_array_sort (outlines, larger_first);
  return outlines;
}

/* The index of the smallest outline round this one, or -1. */
static int
parent_of (const Outline *outlines, int index)
{
  BtVec point = bt_polyline_point (outlines[index].line, 0);
  int parent = index - 1;

  while (parent >= 0 && !(bt_box_contains (outlines[parent].box, point) &&
                          bt_polyline_contains (outlines[parent].line, point)))
    parent--;
  return parent;
}

static bool
touches_border (BtBox box, const BtRaster *raster)
{
  return box.min.x <= 0 || box.min.y <= 0 || box.max.x >= raster->width ||
         box.max.y >= raster->height;
}

static bool
is_small (const Outline *outline, const Outline *largest, const BtRaster *raster)
{
  double span =
      (outline->area > 0 ? SPECK_SPAN : PINHOLE_SPAN) * hypot (raster->width, raster->height);

  return fabs (outline->area) < SPECK_AREA * largest->area &&
         (bt_box_diagonal (outline->box) < span || touches_border (outline->box, raster));
}

static void
add_outline (BtFigure *figure, const Outline *outline)
{
  double length = 0;

  g_ptr_array_add (figure->outlines, bt_polyline_resampled (outline->line, 1));
  for (guint i = 0; i < figure->outlines->len; i++)
    length += bt_polyline_count (figure->outlines->pdata[i]);
  figure->area += outline->area;
  figure->thickness = 2 * figure->area / length;
}

static double
span_of (const BtFigure *figure)
{
  return bt_box_diagonal (bt_polyline_box (figure->outlines->pdata[0]));
}

static void
assemble (GArray *figures, const GPtrArray *lines, const BtRaster *raster)
{
  g_autoptr (GArray) sorted = outlines_of (lines);
  const Outline *outlines = (const Outline *) sorted->data;
  g_autofree int *figure_of = g_new0 (int, sorted->len);

  for (int i = 0; i < (int) sorted->len; i++) {
    bool is_speck = is_small (&outlines[i], &outlines[0], raster);
    int parent = outlines[i].area > 0 || is_speck ? -1 : parent_of (outlines, i);

    if (outlines[i].area > 0) {
      BtFigure figure = { bt_polylines_new (), .is_speck = is_speck,
                          .is_cut_off = touches_border (outlines[i].box, raster) };

      add_outline (&figure, &outlines[i]);
      figure_of[i] = (int) figures->len;
      g_array_append_val (figures, figure);
    } else if (parent >= 0 && outlines[parent].area > 0) {
      add_outline (&g_array_index (figures, BtFigure, figure_of[parent]), &outlines[i]);
    }
  }
}

static void
figure_clear (gpointer figure)
{
  g_ptr_array_unref (((BtFigure *) figure)->outlines);
}

BtFigures *
bt_figures_find (const BtRaster *raster, const BtFigureSearch *search)
{
  BtFigures *figures = g_new (BtFigures, 1);
  BtInkOutlines found = bt_ink_outlines_find (raster, search);
  g_autoptr (GPtrArray) lines = found.lines;

  *figures = (BtFigures) { g_array_new (FALSE, FALSE, sizeof (BtFigure)),
                           0,
                           lines->len > BT_MAX_OUTLINES,
                           found.blur,
                           found.noise,
                           search->is_sheet };
  g_array_set_clear_func (figures->all, figure_clear);
  if (!figures->is_too_busy)
    assemble (figures->all, lines, raster);
  for (guint i = 0; i < figures->all->len; i++) {
    BtFigure *figure = &g_array_index (figures->all, BtFigure, i);

    figure->is_line = !figure->is_cut_off && figure->thickness < LINE_THICKNESS * span_of (figure);
    figure->is_speck |= search->is_sheet &&
                        figure->area < SPECK_AREA * bt_figures_at (figures, 0)->area &&
                        figure->thickness < HAIR_THICKNESS * hypot (raster->width, raster->height);
    figures->count += !figure->is_speck;
  }
  g_array_sort (figures->all, specks_last);
  return figures;
}

void
bt_figures_free (BtFigures *figures)
{
  g_array_unref (figures->all);
  g_free (figures);
}

static bool
is_hit (const BtPolyline *outline, BtVec point, double reach)
{
  for (int i = 0; i < bt_polyline_count (outline); i++)
    if (bt_distance (bt_polyline_point (outline, i), point) <= reach)
      return true;
  return bt_polyline_contains (outline, point);
}

int
bt_figures_pick (const BtFigures *figures, BtVec point, double reach)
{
  int index = (int) figures->all->len - 1;

  while (index >= 0 && !is_hit (bt_figures_at (figures, index)->outlines->pdata[0], point, reach))
    index--;
  return index;
}

double
bt_figures_usual_tolerance (const BtFigures *figures)
{
  double span = figures->count > 0 ? span_of (bt_figures_at (figures, 0)) : 0;

  return fmax (CLAMP (USUAL_TOLERANCE, LEAST_SHARE * span, MOST_SHARE * span),
               USUAL_OVER_FINEST * bt_figures_finest_tolerance (figures));
}

double
bt_figures_finest_tolerance (const BtFigures *figures)
{
  return fmax (FINEST_TOLERANCE, FINEST_DEVIATIONS * figures->noise);
}
