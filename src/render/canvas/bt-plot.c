#include "canvas/bt-plot.h"

#include "bt-number.h"

#include <glib/gi18n.h>

/* All in pixels. */
#define LEFT_MARGIN 56.0
#define RIGHT_MARGIN 12.0
#define TOP_MARGIN 10.0
#define BOTTOM_MARGIN 20.0
#define SAMPLE_SPACING 2.0
#define LEAST_TICK_SPACING 24.0
#define LEAST_LABEL_SPACING 90.0
#define TEXT_SIZE 10.5
#define LABEL_GAP 3
#define LINE_WIDTH 1.5
#define NODE_RADIUS 2.5
#define SELECTED_NODE_RADIUS 3.5
/* Nodes are not marked if they would be nearer than this on average. */
#define LEAST_NODE_SPACING 6.0

#define FILL_ALPHA 0.16
#define OPAQUE 0xff000000U
/* Spikes run off the plot at this many times the mean curvature, so that the rest stays legible. */
#define MAX_OVER_MEAN 12.0
/* The room above and below the graph, as a share of its range. */
#define HEADROOM 0.05
#define DIGITS 3

typedef struct {
  double x;
  double curvature;
  BtSegmentType type;
} Sample;

typedef struct {
  cairo_rectangle_t area;
  BtSegmentType type;
} Column;

typedef struct {
  const BtFrame *frame;
  const BtSolvedCurve *solved;
  BtBox area;
  double low, high; /* of curvature */
} Plot;

static BtBox
area_of (BtVec size)
{
  return (BtBox){ bt_vec (LEFT_MARGIN, TOP_MARGIN),
                  bt_vec (fmax (size.x - RIGHT_MARGIN, LEFT_MARGIN + 1),
                          fmax (size.y - BOTTOM_MARGIN, TOP_MARGIN + 1)) };
}

static double
x_of (const Plot *plot, double arc_length)
{
  return bt_mix (plot->area.min.x, plot->area.max.x, arc_length / plot->solved->measures->length);
}

static double
y_of (const Plot *plot, double curvature)
{
  double share = (curvature - plot->low) / (plot->high - plot->low);

  return bt_mix (plot->area.max.y, plot->area.min.y, CLAMP (share, 0, 1));
}

BtPathLocation
bt_plot_location (const BtSolvedCurve *solved, BtVec size, double x)
{
  BtBox area = area_of (size);

  return bt_measures_locate (solved->measures, bt_solved_curve_path (solved),
                             solved->measures->length * (x - area.min.x) /
                                 (area.max.x - area.min.x));
}

/* Samples are even in the parameter, and placed by the chords between them. */
static void
sample_segment (const Plot *plot, GArray *samples, int index, double from, double to)
{
  BtSegment segment = bt_path_segment (bt_solved_curve_path (plot->solved), index);
  int steps = (int) ((to - from) / SAMPLE_SPACING);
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
        &(Sample){ travelled, pose.curvature,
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
  return plot->solved->measures->count * SAMPLE_SPACING > bt_box_size (plot->area).x;
}

/* Segments that share a pixel with one that was sampled add only their mean curvature. */
static GArray *
sample_curve (const Plot *plot)
{
  const BtMeasures *measures = plot->solved->measures;
  GArray *samples = g_array_sized_new (FALSE, FALSE, sizeof (Sample), measures->count);
  double sampled = -INFINITY;

  for (int i = 0; i < measures->count; i++) {
    double from = x_of (plot, measures->arc_lengths[i]);
    double to = x_of (plot, measures->arc_lengths[i + 1]);
    const BtIntegrals *integrals = &measures->integrals[i];

    if (samples->len == 0 || to - sampled >= 1) {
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

static void
choose_range (Plot *plot, const GArray *samples)
{
  double mean = bt_comb_scale_for (plot->solved->measures).curvature;

  plot->low = 0;
  plot->high = 0;
  for (guint i = 0; i < samples->len; i++) {
    double curvature = g_array_index (samples, Sample, i).curvature;

    plot->low = curvature < plot->low ? curvature : plot->low;
    plot->high = curvature > plot->high ? curvature : plot->high;
  }

  double room = HEADROOM * fmax (fmin (plot->high - plot->low, MAX_OVER_MEAN * mean), mean);

  plot->low = fmax (plot->low, -MAX_OVER_MEAN * mean) - room;
  plot->high = fmin (plot->high, MAX_OVER_MEAN * mean) + room;
}

static void
draw_axes (cairo_t *cr, const Plot *plot)
{
  const BtPalette *palette = plot->frame->palette;
  const char *unit = bt_unit_symbol (plot->frame->scene->document->unit);
  BtVec size = bt_box_size (plot->area);
  double curvature_step = bt_round_step ((plot->high - plot->low) * LEAST_TICK_SPACING / size.y);
  double length_step =
      bt_round_step (plot->solved->measures->length * LEAST_LABEL_SPACING / size.x);
  g_autofree char *per_unit = g_strconcat ("1/", unit, NULL);

  for (int i = (int) ceil (plot->low / curvature_step); i * curvature_step <= plot->high; i++) {
    double y = floor (y_of (plot, i * curvature_step));

    cairo_rectangle (cr, plot->area.min.x, y, size.x, 1);
    bt_cairo_fill (cr, i == 0 ? palette->axis : palette->major_grid);
    bt_cairo_text (cr, bt_number_for_display (i * curvature_step, DIGITS).text,
                   bt_vec (LEFT_MARGIN - 2 * LABEL_GAP, y), bt_vec (1, 0.5), TEXT_SIZE,
                   palette->faint);
  }
  for (int i = 1; x_of (plot, i * length_step) < plot->area.max.x - LEAST_TICK_SPACING; i++) {
    g_autofree char *label =
        bt_length_for_display (i * length_step, plot->frame->scene->document->unit, DIGITS);

    bt_cairo_text (cr, label, bt_vec (x_of (plot, i * length_step), plot->area.max.y + LABEL_GAP),
                   bt_vec (0.5, 0), TEXT_SIZE, palette->faint);
  }
  bt_cairo_text (cr, per_unit, bt_vec (LEFT_MARGIN - 2 * LABEL_GAP, plot->area.max.y + LABEL_GAP),
                 bt_vec (1, 0), TEXT_SIZE, palette->faint);
}

/* Draws the samples from `first` to `last`, in the type of the first. */
static void
draw_one_type (cairo_t *cr, const Plot *plot, const Sample *first, const Sample *last)
{
  BtColour colour = plot->frame->palette->types[first->type];

  cairo_move_to (cr, first->x, y_of (plot, 0));
  for (const Sample *sample = first; sample <= last; sample++)
    cairo_line_to (cr, sample->x, y_of (plot, sample->curvature));
  cairo_line_to (cr, last->x, y_of (plot, 0));
  bt_cairo_fill (cr, bt_colour_faded (colour, FILL_ALPHA));

  for (const Sample *sample = first; sample <= last; sample++)
    cairo_line_to (cr, sample->x, y_of (plot, sample->curvature));
  bt_cairo_stroke (cr, colour, LINE_WIDTH);
}

static void
draw_by_type (cairo_t *cr, const Plot *plot, const GArray *samples)
{
  const Sample *sample = (const Sample *) samples->data;

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  for (guint first = 0, i = 1; i < samples->len; i++) {
    if (i + 1 < samples->len && sample[i].type == sample[first].type)
      continue;
    draw_one_type (cr, plot, &sample[first], &sample[i]);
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

  return (Column){ { left, top, fmax (floor (sample->x) - left, 1), bottom - top }, start->type };
}

static void
fill_pixels (cairo_surface_t *image, cairo_rectangle_t area, BtColour colour)
{
  guchar *data = cairo_image_surface_get_data (image);
  gsize stride = cairo_image_surface_get_stride (image);
  int right = (int) fmin (area.x + area.width, cairo_image_surface_get_width (image));
  int bottom = (int) fmin (area.y + area.height, cairo_image_surface_get_height (image));

  for (int x = (int) fmax (area.x, 0); x < right; x++)
    for (int y = (int) fmax (area.y, 0); y < bottom; y++)
      ((guint32 *) (data + y * stride))[x] = OPAQUE | colour.rgb;
}

/* For more segments than a line could show. One image costs less than a fill a column. */
static void
draw_columns (cairo_t *cr, const Plot *plot, const GArray *samples)
{
  g_autoptr (cairo_surface_t) image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) plot->area.max.x + 1, (int) plot->area.max.y + 1);

  cairo_surface_flush (image);
  for (guint first = 0; first + 1 < samples->len;) {
    Column column = take_column (plot, samples, &first);

    fill_pixels (image, column.area, plot->frame->palette->types[column.type]);
  }
  cairo_surface_mark_dirty (image);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_NEAREST);
  cairo_paint (cr);
}

static void
draw_node_ticks (cairo_t *cr, const Plot *plot)
{
  const BtPath *path = bt_solved_curve_path (plot->solved);
  int count = bt_path_segment_count (path);

  if (plot->solved->solution->nurbs || bt_box_size (plot->area).x < LEAST_NODE_SPACING * count)
    return;
  for (int i = 0; i < count; i++) {
    BtNodeIndex index = { plot->frame->selection->curve, bt_path_provenance (path, i).node };
    bool selected = bt_selection_contains (plot->frame->selection, index);

    if (i > 0 && bt_path_provenance (path, i - 1).node == index.node)
      continue;
    bt_cairo_circle (cr,
                     bt_vec (x_of (plot, plot->solved->measures->arc_lengths[i]), y_of (plot, 0)),
                     selected ? SELECTED_NODE_RADIUS : NODE_RADIUS);
    bt_cairo_paint (cr, selected ? plot->frame->palette->accent : plot->frame->palette->paper,
                    plot->frame->palette->ink, 1);
  }
}

static bool
has_plot (const BtSolvedCurve *solved)
{
  return solved && solved->measures->length > 0;
}

void
bt_draw_plot (cairo_t *cr, const BtFrame *frame, BtVec size)
{
  g_return_if_fail (cr != NULL && frame->palette != NULL);

  Plot plot = { frame, bt_frame_active_curve (frame), area_of (size) };

  bt_cairo_colour (cr, frame->palette->paper);
  cairo_paint (cr);
  if (!has_plot (plot.solved)) {
    bt_cairo_text (cr, _ ("The curvature of the active curve is plotted here"),
                   bt_scale (size, 0.5), bt_vec (0.5, 0.5), 1.2 * TEXT_SIZE, frame->palette->faint);
    return;
  }

  g_autoptr (GArray) samples = sample_curve (&plot);
  choose_range (&plot, samples);
  draw_axes (cr, &plot);
  if (is_dense (&plot))
    draw_columns (cr, &plot, samples);
  else
    draw_by_type (cr, &plot, samples);
  draw_node_ticks (cr, &plot);
}

void
bt_draw_plot_probe (cairo_t *cr, const BtFrame *frame, BtVec size)
{
  g_return_if_fail (cr != NULL && frame->overlay != NULL && frame->palette != NULL);

  Plot plot = { frame, bt_frame_active_curve (frame), area_of (size) };

  if (!has_plot (plot.solved) || frame->overlay->probed_curve != frame->selection->curve)
    return;

  double arc_length = bt_measures_arc_length (
      plot.solved->measures, bt_solved_curve_path (plot.solved), frame->overlay->probe);

  cairo_rectangle (cr, floor (x_of (&plot, arc_length)), plot.area.min.y, 1,
                   bt_box_size (plot.area).y);
  bt_cairo_fill (cr, frame->palette->ink);
}
