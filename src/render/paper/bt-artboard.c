#include "paper/bt-artboard.h"

#include "geometry/bt-cubics.h"
#include "primitives/bt-tessellate.h"

/* In mm. */
#define CURVE_WIDTH 0.25
#define COLOUR_WIDTH 0.5
#define COMB_WIDTH 0.12
#define NODE_RADIUS 0.7
#define SMALLEST_PAGE 1.0

/* The cubics' share of the tolerance. The rest is for the rounding of coordinates in the file, so
 * more could break it; less takes more cubics. */
#define FITTING_SHARE 0.8
/* Ends that differ by less than this share of their coordinates are one point. It only has to
 * exceed rounding; much more would join teeth of the comb. */
#define SAME_POINT 1e-9

/* A comb is drawn as a screen this many pixels across would show it. More give more teeth. */
#define COMB_PIXELS 900
#define COMB_ALPHA 0.5
/* Teeth do not fade on paper: those stronger than this are drawn, and the rest left out. */
#define LEAST_TOOTH_STRENGTH 0.5

typedef struct {
  BtArtboard *artboard;
  const BtArtboardOptions *options;
  const BtPalette *palette;
  BtView page; /* its pixels are millimetres */
} Builder;

static void
stroke_clear (gpointer data)
{
  BtStroke *stroke = data;

  g_free (stroke->name);
  bt_path_free (stroke->path);
}

static void
layer_clear (gpointer data)
{
  BtLayer *layer = data;

  g_free (layer->name);
  g_array_unref (layer->strokes);
}

static void
begin_layer (Builder *builder, const char *name)
{
  BtLayer layer = { g_strdup (name), g_array_new (FALSE, FALSE, sizeof (BtStroke)) };

  g_array_set_clear_func (layer.strokes, stroke_clear);
  g_array_append_val (builder->artboard->layers, layer);
}

static BtPath *
begin_stroke (Builder *builder, const char *name, BtColour colour, double width)
{
  GArray *layers = builder->artboard->layers;
  BtStroke stroke = { g_strdup (name), bt_path_new (false), colour, width };

  g_array_append_val (g_array_index (layers, BtLayer, layers->len - 1).strokes, stroke);
  return stroke.path;
}

static void
add_segment (const Builder *builder, BtPath *out, BtSegment segment)
{
  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i].point = bt_view_to_screen (&builder->page, segment.controls[i].point);
  bt_append_as_cubics (out, &segment, FITTING_SHARE * builder->options->tolerance);
}

static void
add_path (Builder *builder, const char *name, const BtPath *path, BtColour colour)
{
  BtPath *out = begin_stroke (builder, name, colour, CURVE_WIDTH);

  bt_path_set_closed (out, bt_path_is_closed (path));
  for (int i = 0; i < bt_path_segment_count (path); i++)
    add_segment (builder, out, bt_path_segment (path, i));
}

static void
add_curve (Builder *builder, const BtSolvedCurve *solved)
{
  add_path (builder, solved->curve->name, bt_solved_curve_path (solved), (BtColour){ 0x000000, 1 });
}

static void
add_colours (Builder *builder, const BtSolvedCurve *solved)
{
  BtPath *outs[BT_CONIC_TYPE_COUNT] = { NULL };

  for (int i = 0; i < solved->measures->count; i++) {
    BtSegment segment = bt_path_segment (bt_solved_curve_path (solved), i);
    double from = 0;

    bt_plane_project_segment (BT_PLANE_TOP, &segment);
    while (from < 1) {
      BtSegmentType type = BT_SEGMENT_LINE;
      double to = bt_segment_type_end (&segment, from, &type);

      if (!outs[type])
        outs[type] = begin_stroke (builder, bt_segment_type_name (type),
                                   builder->palette->types[type], COLOUR_WIDTH);
      add_segment (builder, outs[type], bt_segment_subsegment (&segment, from, to));
      from = to;
    }
  }
}

/* The samples of a curve's comb, in the document's own coordinates. */
static GArray *
comb_of (const BtSolvedCurve *solved)
{
  BtBox bounds = solved->measures->bounds;
  double size = bt_box_diagonal (bounds);
  BtView view = { BT_PLANE_TOP, bounds.min, size > 0 ? COMB_PIXELS / size : 1 };
  BtTessellateOptions options = { &view, bt_box_grow (bt_view_box (&view), 2 * COMB_PIXELS),
                                  bt_comb_in_view (bt_comb_scale_for (solved->measures), &view,
                                                   1) };
  GArray *samples = bt_tessellate (bt_solved_curve_path (solved), solved->measures, &options);

  for (guint i = 0; i < samples->len; i++) {
    BtCurveSample *sample = &g_array_index (samples, BtCurveSample, i);

    sample->point = bt_view_screen_to_plane (&view, sample->point);
    sample->tip = bt_view_screen_to_plane (&view, sample->tip);
  }
  return samples;
}

static void
add_comb (Builder *builder, const BtSolvedCurve *solved)
{
  g_autoptr (GArray) samples = comb_of (solved);
  const BtCurveSample *sample = (const BtCurveSample *) samples->data;
  BtPath *teeth = begin_stroke (builder, NULL,
                                bt_colour_faded (builder->palette->faint, COMB_ALPHA), COMB_WIDTH);
  BtPath *envelope = begin_stroke (builder, NULL, builder->palette->faint, COMB_WIDTH);

  for (guint i = 0; i < samples->len; i++) {
    if (sample[i].strength > LEAST_TOOTH_STRENGTH)
      add_segment (builder, teeth, bt_segment_line (sample[i].point, sample[i].tip));
    if (sample[i].joined)
      add_segment (builder, envelope, bt_segment_line (sample[i - 1].tip, sample[i].tip));
  }
}

static void
add_nodes (Builder *builder, const BtSolvedCurve *solved)
{
  BtPath *out = begin_stroke (builder, NULL, builder->palette->ink, CURVE_WIDTH);

  for (int i = 0; i < bt_curve_node_count (solved->curve); i++) {
    BtVec centre = bt_curve_node (solved->curve, i)->point;
    BtVec arm = bt_vec (NODE_RADIUS / builder->page.scale, 0);

    for (int quarter = 0; quarter < 4; quarter++) {
      BtVec next = bt_left_perp (arm);

      add_segment (builder, out,
                   bt_segment_conic (bt_add (centre, arm), bt_add (centre, bt_add (arm, next)),
                                     bt_add (centre, next), G_SQRT2 / 2));
      arm = next;
    }
  }
}

static void
add_offset_layers (Builder *builder, const BtScene *scene)
{
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);
    const BtRings *rings =
        bt_solved_curve_is_drawn (solved) ? bt_scene_rings (scene, solved) : NULL;

    for (int j = 0; j < bt_rings_loop_count (rings); j++) {
      const BtLoop *loop = bt_rings_loop (rings, j);
      g_autofree char *name = bt_rings_loop_name (rings, loop);

      if (j == 0 || loop->distance != bt_rings_loop (rings, j - 1)->distance)
        begin_layer (builder, name);
      add_path (builder, name, loop->path, builder->palette->offset);
    }
  }
}

static void
add_layer (Builder *builder, const BtScene *scene, const char *name,
           void (*add) (Builder *, const BtSolvedCurve *))
{
  begin_layer (builder, name);
  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_solved_curve_is_drawn (bt_scene_solved_curve (scene, i)))
      add (builder, bt_scene_solved_curve (scene, i));
}

/* A comb or a control point that was asked for must not run off the page. */
static BtBox
bounds_with_extras (const BtScene *scene, const BtArtboardOptions *options)
{
  BtBox bounds = bt_scene_bounds (scene);

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (!bt_solved_curve_is_drawn (solved))
      continue;

    g_autoptr (GArray) comb = options->comb ? comb_of (solved) : NULL;

    for (guint j = 0; comb && j < comb->len; j++)
      bounds = bt_box_include (bounds, g_array_index (comb, BtCurveSample, j).tip);
    for (int j = 0; options->nodes && j < bt_curve_node_count (solved->curve); j++)
      bounds = bt_box_include (bounds, bt_curve_node (solved->curve, j)->point);
  }
  return bounds;
}

static double
mm_per_unit (const BtScene *scene, const BtArtboardOptions *options, BtBox bounds)
{
  double fitting = options->diagonal / bt_box_diagonal (bounds);

  return isnormal (fitting) ? fitting : bt_unit_in_mm (scene->document->unit);
}

BtArtboard *
bt_artboard_new (const BtScene *scene, const BtArtboardOptions *options)
{
  g_return_val_if_fail (scene != NULL && options != NULL, NULL);

  BtArtboard *artboard = g_new (BtArtboard, 1);
  BtBox bounds = bounds_with_extras (scene, options);
  double mm = mm_per_unit (scene, options, bounds);
  BtVec size = bt_scale (bt_box_size (bounds), mm);
  Builder builder = {
    artboard, options, bt_palette_get (false, false), { BT_PLANE_TOP, bt_box_centre (bounds), mm }
  };

  *artboard = (BtArtboard){ fmax (size.x + 2 * options->margin, SMALLEST_PAGE),
                            fmax (size.y + 2 * options->margin, SMALLEST_PAGE),
                            g_array_new (FALSE, FALSE, sizeof (BtLayer)) };
  g_array_set_clear_func (artboard->layers, layer_clear);
  bt_view_resize (&builder.page, artboard->width, artboard->height);

  if (options->comb)
    add_layer (&builder, scene, "Comb", add_comb);
  add_layer (&builder, scene, NULL, add_curve);
  add_offset_layers (&builder, scene);
  if (options->colours)
    add_layer (&builder, scene, "Colours", add_colours);
  if (options->nodes)
    add_layer (&builder, scene, "Nodes", add_nodes);
  return artboard;
}

void
bt_artboard_free (BtArtboard *artboard)
{
  g_array_unref (artboard->layers);
  g_free (artboard);
}

bool
bt_stroke_starts_at (const BtStroke *stroke, int segment)
{
  g_return_val_if_fail (segment >= 0 && segment < bt_path_segment_count (stroke->path), false);

  if (segment == 0)
    return true;
  if (bt_path_is_closed (stroke->path))
    return false;

  BtSegment before = bt_path_segment (stroke->path, segment - 1);
  BtSegment after = bt_path_segment (stroke->path, segment);

  return bt_distance (bt_segment_end (&before), bt_segment_start (&after)) >
         SAME_POINT * (1 + bt_norm (bt_segment_start (&after)));
}

static void
draw_stroke (const BtStroke *stroke, cairo_t *cr, double least_width)
{
  for (int i = 0; i < bt_path_segment_count (stroke->path); i++) {
    BtSegment segment = bt_path_segment (stroke->path, i);
    const BtControlPoint *c = segment.controls;

    if (bt_stroke_starts_at (stroke, i))
      cairo_move_to (cr, c[0].point.x, c[0].point.y);
    if (segment.degree == 1)
      cairo_line_to (cr, c[1].point.x, c[1].point.y);
    else
      cairo_curve_to (cr, c[1].point.x, c[1].point.y, c[2].point.x, c[2].point.y, c[3].point.x,
                      c[3].point.y);
  }
  if (bt_path_is_closed (stroke->path))
    cairo_close_path (cr);
  bt_cairo_stroke (cr, stroke->colour, fmax (stroke->width, least_width));
}

void
bt_artboard_draw (const BtArtboard *artboard, cairo_t *cr, double least_width)
{
  g_return_if_fail (artboard != NULL && cr != NULL);

  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  for (guint i = 0; i < artboard->layers->len; i++) {
    const GArray *strokes = g_array_index (artboard->layers, BtLayer, i).strokes;

    for (guint j = 0; j < strokes->len; j++)
      draw_stroke (&g_array_index (strokes, BtStroke, j), cr, least_width);
  }
}
