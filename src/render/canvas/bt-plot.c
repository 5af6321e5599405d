#include "canvas/bt-plot.h"

#include "bt-number.h"
#include "primitives/bt-pixels.h"

#include <glib/gi18n.h>

/* All in pixels. */
#define LEFT_MARGIN 56.0
#define RIGHT_MARGIN 12.0
#define TOP_MARGIN 10.0
#define BOTTOM_MARGIN 20.0
#define SAMPLE_SPACING 2.0
#define LEAST_TICK_SPACING 14.0
#define LEAST_LABEL_SPACING 90.0
#define TEXT_SIZE 10.5
#define LABEL_GAP 3
#define LINE_WIDTH 1.5
#define NODE_RADIUS 2.5
#define SELECTED_NODE_RADIUS 3.5
/* Nodes are not marked if they would be nearer than this on average. */
#define LEAST_NODE_SPACING 6.0

#define FILL_ALPHA 0.16
/* The scale is even up to about this many times the typical curvature, and logarithmic beyond. So
 * an airfoil's nose and its flanks can both be read. Only a cusp runs off it, at that many times
 * more. */
#define EVEN_OVER_TYPICAL 3.0
#define CUSP_OVER_EVEN 1e4

/* Below this share of the mean, a curvature is that of a straight edge, and not typical. */
#define STRAIGHT_SHARE 1e-3

/* How many segments are asked for the typical curvature. */
#define TYPICAL_PROBES 64

/* In radians: the most that a segment turns between two samples. */
#define SAMPLE_TURN 0.1

/* The room above and below the graph, as a share of its range. */
#define HEADROOM 0.05
#define DIGITS 3

typedef struct {
  double x;
  double curvature;
  BtSegmentType type;
} Sample;

typedef struct {
  BtBox box;
  BtSegmentType type;
} Column;

typedef struct {
  const BtFrame *frame;
  const BtOutline *outline;
  BtBox area;
  double even;      /* the curvature up to which the scale is about even */
  double low, high; /* of level_of() */
} Plot;

static BtBox
area_of (BtVec size)
{
  return (BtBox) { bt_vec (LEFT_MARGIN, TOP_MARGIN),
                   bt_vec (fmax (size.x - RIGHT_MARGIN, LEFT_MARGIN + 1),
                           fmax (size.y - BOTTOM_MARGIN, TOP_MARGIN + 1)) };
}

static double
x_of (const Plot *plot, double arc_length)
{
  return bt_mix (plot->area.min.x, plot->area.max.x, arc_length / plot->outline->measures->length);
}

static double
level_of (const Plot *plot, double curvature)
{
  return asinh (CLAMP (curvature / plot->even, -CUSP_OVER_EVEN, CUSP_OVER_EVEN));
}

static double
y_of (const Plot *plot, double curvature)
{
  double share = (level_of (plot, curvature) - plot->low) / (plot->high - plot->low);

  return bt_mix (plot->area.max.y, plot->area.min.y, CLAMP (share, 0, 1));
}

BtPathLocation
bt_plot_location (const BtOutline *outline, BtVec size, double x)
{
  BtBox area = area_of (size);

  return bt_measures_locate (outline->measures, outline->path,
                             outline->measures->length * (x - area.min.x) /
                                 (area.max.x - area.min.x));
}

/* Samples are even in the parameter, and placed by the chords between them. */
static void
sample_segment (const Plot *plot, GArray *samples, int index, double from, double to)
{
  BtSegment segment = bt_path_segment (plot->outline->path, index);
  double turns = fmin (plot->outline->measures->integrals[index].turning, 2 * G_PI) / SAMPLE_TURN;
  int steps = (int) fmax ((to - from) / SAMPLE_SPACING, turns);
  guint first = samples->len;
  double travelled = 0;

  bt_plane_project_segment (plot->frame->view->plane, &segment);

  BtSegmentType type =
      bt_frame_shows (plot->frame, BT_SHOW_COLOURS) ? bt_segment_type (&segment) : BT_SEGMENT_LINE;
  BtVec previous = bt_segment_start (&segment);

  for (int i = 0; i <= steps; i++) {
    double t = steps > 0 ? (double) i / steps : 0;
    BtPose pose = bt_segment_pose (&segment, t);

    travelled += bt_distance (previous, pose.point);
    previous = pose.point;
    g_array_append_vals (
        samples,
        &(Sample) { travelled, pose.curvature,
                    type < BT_CONIC_TYPE_COUNT ? type : bt_segment_type_at (&segment, t) },
        1);
  }
  for (guint i = first; i < samples->len; i++)
    g_array_index (samples, Sample, i).x =
        travelled > 0 ? bt_mix (from, to, g_array_index (samples, Sample, i).x / travelled) : from;
}

static bool
is_dense (const Plot *plot)
{
  return plot->outline->measures->count * SAMPLE_SPACING > bt_box_size (plot->area).x;
}

/* Segments that share a pixel with one that was sampled add only their mean curvature. */
static GArray *
sample_curve (const Plot *plot)
{
  const BtMeasures *measures = plot->outline->measures;
  GArray *samples = g_array_sized_new (FALSE, FALSE, sizeof (Sample), measures->count);
  double sampled = -INFINITY;

  for (int i = 0; i < measures->count; i++) {
    double from = x_of (plot, measures->arc_lengths[i]);
    double to = x_of (plot, measures->arc_lengths[i + 1]);
    const BtIntegrals *integrals = &measures->integrals[i];

    if (samples->len == 0 || to - sampled >= 1 ||
        (!is_dense (plot) && integrals->turning > SAMPLE_TURN)) {
      sample_segment (plot, samples, i, from, to);
      sampled = to;
    } else if (integrals->length > 0 && plot->frame->view->plane == BT_PLANE_TOP) {
      Sample mean = { from, integrals->signed_turning / integrals->length,
                      g_array_index (samples, Sample, samples->len - 1).type };

      g_array_append_val (samples, mean);
    }
  }
  return samples;
}

/* The geometric mean along the curve, which a short peak hardly moves, and which changes smoothly
 * during a drag. */
static double
typical_curvature (const BtMeasures *measures, const BtPath *path)
{
  double mean = bt_comb_scale_for (measures).curvature;
  double sum = 0;
  int count = 0;

  for (int i = 0; i < TYPICAL_PROBES; i++) {
    BtPathLocation location =
        bt_measures_locate (measures, path, (i + 0.5) * measures->length / TYPICAL_PROBES);
    double curvature = fabs (bt_path_pose (path, location).curvature);

    if (isfinite (curvature) && curvature > STRAIGHT_SHARE * mean) {
      sum += log (curvature);
      count++;
    }
  }
  return count > 0 ? exp (sum / count) : mean;
}

static void
choose_range (Plot *plot, const GArray *samples)
{
  double low = 0;
  double high = 0;

  plot->even = EVEN_OVER_TYPICAL * typical_curvature (plot->outline->measures, plot->outline->path);
  for (guint i = 0; i < samples->len; i++) {
    double curvature = g_array_index (samples, Sample, i).curvature;

    low = curvature < low ? curvature : low;
    high = curvature > high ? curvature : high;
  }

  double room =
      HEADROOM * fmax (level_of (plot, high) - level_of (plot, low), 1 / EVEN_OVER_TYPICAL);

  plot->low = level_of (plot, low) - room;
  plot->high = level_of (plot, high) + room;
}

static void
draw_level (cairo_t *cr, const Plot *plot, double y, BtColour colour)
{
  g_auto (BtPixels) pixels = bt_pixels_open (cr);
  BtBox line = { bt_vec (plot->area.min.x, y), bt_vec (plot->area.max.x, y + 1) };

  bt_pixels_fill (&pixels, bt_pixels_snap (&pixels, line), colour);
}

static void
draw_tick (cairo_t *cr, const Plot *plot, double curvature)
{
  const BtPalette *palette = plot->frame->palette;
  double y = floor (y_of (plot, curvature));

  draw_level (cr, plot, y, curvature == 0 ? palette->axis : palette->major_grid);
  bt_cairo_text (cr, bt_number_for_display (curvature, DIGITS).text,
                 bt_vec (LEFT_MARGIN - 2 * LABEL_GAP, y), bt_vec (1, 0.5), TEXT_SIZE,
                 palette->faint);
}

/* Away from 0 to one side, each at the first round number that leaves room for its label. */
static void
draw_ticks (cairo_t *cr, const Plot *plot, double side)
{
  double spacing = (plot->high - plot->low) * LEAST_TICK_SPACING / bt_box_size (plot->area).y;
  double limit = side > 0 ? plot->high : -plot->low;
  double curvature = bt_round_step (plot->even * sinh (spacing));

  while (asinh (curvature / plot->even) <= limit) {
    draw_tick (cr, plot, side * curvature);
    curvature = bt_round_step (plot->even * sinh (asinh (curvature / plot->even) + spacing));
  }
}

static void
draw_axes (cairo_t *cr, const Plot *plot)
{
  const BtPalette *palette = plot->frame->palette;
  const char *unit = bt_unit_symbol (plot->frame->scene->document->unit);
  BtVec size = bt_box_size (plot->area);
  double length_step =
      bt_round_step (plot->outline->measures->length * LEAST_LABEL_SPACING / size.x);
  g_autofree char *per_unit = g_strconcat ("1/", unit, NULL);

  draw_tick (cr, plot, 0);
  draw_ticks (cr, plot, 1);
  draw_ticks (cr, plot, -1);
  for (int i = 1; x_of (plot, i * length_step) < plot->area.max.x - 2 * LEAST_TICK_SPACING; i++) {
    g_autofree char *label =
        bt_length_for_display (i * length_step, plot->frame->scene->document->unit, DIGITS);

    bt_cairo_text (cr, label, bt_vec (x_of (plot, i * length_step), plot->area.max.y + LABEL_GAP),
                   bt_vec (0.5, 0), TEXT_SIZE, palette->faint);
  }
  bt_cairo_text (cr, per_unit, bt_vec (LEFT_MARGIN - 2 * LABEL_GAP, plot->area.max.y + LABEL_GAP),
                 bt_vec (1, 0), TEXT_SIZE, palette->faint);
}

/* Shades each column of device pixels whose middle is under the chord, down to the axis. The line
 * covers the steps. */
static void
shade_under (const BtPixels *pixels, BtVec from, BtVec to, double axis, BtColour colour)
{
  BtVec start = bt_pixels_to_device (pixels, from);
  BtVec end = bt_pixels_to_device (pixels, to);
  int base = (int) bt_pixels_to_device (pixels, bt_vec (0, axis)).y;

  for (int x = (int) round (start.x); x < (int) round (end.x); x++) {
    int y = (int) round (bt_mix (start.y, end.y, (x + 0.5 - start.x) / (end.x - start.x)));

    bt_pixels_fill (pixels, (cairo_rectangle_int_t) { x, MIN (y, base), 1, ABS (y - base) },
                    colour);
  }
}

static void
draw_by_type (const BtPixels *pixels, const Plot *plot, const GArray *samples)
{
  const Sample *sample = (const Sample *) samples->data;
  const BtColour *colours = plot->frame->palette->types;
  g_autofree BtVec *points = g_new (BtVec, samples->len);
  int count = (int) samples->len;

  for (int i = 0; i < count; i++)
    points[i] = bt_vec (sample[i].x, y_of (plot, sample[i].curvature));
  for (int i = 0; i + 1 < count; i++)
    shade_under (pixels, points[i], points[i + 1], y_of (plot, 0),
                 bt_colour_faded (colours[sample[i].type], FILL_ALPHA));

  for (int first = 0, i = 1; i < count; i++) {
    if (i + 1 < count && sample[i].type == sample[first].type)
      continue;
    bt_pixels_stroke (pixels, &points[first], i - first + 1, colours[sample[first].type],
                      LINE_WIDTH);
    first = i;
  }
}

/* The column of pixels that starts at sample `first`; it spans all the curvature in it. Moves
 * `first` on to the next. */
static Column
take_column (const Plot *plot, const GArray *samples, guint *first)
{
  const Sample *start = &g_array_index (samples, Sample, *first);
  const Sample *sample;
  double left = floor (start->x);
  double low = start->curvature;
  double high = low;

  do {
    sample = &g_array_index (samples, Sample, ++*first);
    low = MIN (low, sample->curvature);
    high = MAX (high, sample->curvature);
  } while (*first + 1 < samples->len && sample->x < left + 1);

  double top = floor (y_of (plot, high));
  double bottom = floor (y_of (plot, low)) + 1;

  return (Column) { { bt_vec (left, top), bt_vec (fmax (floor (sample->x), left + 1), bottom) },
                    start->type };
}

/* For more segments than a line could show. */
static void
draw_columns (const BtPixels *pixels, const Plot *plot, const GArray *samples)
{
  for (guint first = 0; first + 1 < samples->len;) {
    Column column = take_column (plot, samples, &first);
    cairo_rectangle_int_t area = bt_pixels_snap (pixels, column.box);

    /* Up to the next column, which at a fractional density is not always as far. */
    area.width = (int) bt_pixels_to_device (pixels, column.box.max).x - area.x;
    bt_pixels_fill (pixels, area, plot->frame->palette->types[column.type]);
  }
}

static void
draw_node_ticks (const BtPixels *pixels, const Plot *plot)
{
  const BtPath *path = plot->outline->path;
  int count = bt_path_segment_count (path);

  if (plot->outline->solution->nurbs || bt_box_size (plot->area).x < LEAST_NODE_SPACING * count)
    return;
  for (int i = 0; i < count; i++) {
    BtNodeIndex index = { plot->frame->selection->curve, bt_path_provenance (path, i).node };
    bool selected = bt_selection_contains (plot->frame->selection, index);

    if (i > 0 && bt_path_provenance (path, i - 1).node == index.node)
      continue;
    bt_pixels_dot (pixels,
                   bt_vec (x_of (plot, plot->outline->measures->arc_lengths[i]), y_of (plot, 0)),
                   selected ? SELECTED_NODE_RADIUS : NODE_RADIUS,
                   selected ? plot->frame->palette->accent : plot->frame->palette->paper,
                   plot->frame->palette->ink, 1);
  }
}

static bool
has_plot (const BtOutline *outline)
{
  return outline && outline->measures->length > 0;
}

void
bt_draw_plot (cairo_t *cr, const BtFrame *frame, BtVec size)
{
  Plot plot = { frame, bt_frame_active_curve (frame), area_of (size) };

  bt_cairo_colour (cr, frame->palette->paper);
  cairo_paint (cr);
  if (!has_plot (plot.outline)) {
    bt_cairo_text (cr, _ ("The curvature of the active curve is plotted here"),
                   bt_scale (size, 0.5), bt_vec (0.5, 0.5), 1.2 * TEXT_SIZE, frame->palette->faint);
    return;
  }

  g_autoptr (GArray) samples = sample_curve (&plot);

  choose_range (&plot, samples);
  draw_axes (cr, &plot);

  g_auto (BtPixels) pixels = bt_pixels_open (cr);

  if (is_dense (&plot))
    draw_columns (&pixels, &plot, samples);
  else
    draw_by_type (&pixels, &plot, samples);
  draw_node_ticks (&pixels, &plot);
}

BtBox
bt_plot_mark (const BtFrame *frame, BtVec size)
{
  Plot plot = { frame, bt_frame_active_curve (frame), area_of (size) };

  if (!has_plot (plot.outline) || frame->overlay->probed_curve != frame->selection->curve)
    return bt_box_empty ();

  double arc_length =
      bt_measures_arc_length (plot.outline->measures, plot.outline->path, frame->overlay->probe);
  double x = floor (x_of (&plot, arc_length));

  return (BtBox) { bt_vec (x, plot.area.min.y), bt_vec (x + 1, plot.area.max.y) };
}
