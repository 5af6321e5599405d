#include "paper/bt-artboard.h"

#include "primitives/bt-label-layout.h"
#include "primitives/bt-tessellate.h"
#include "solved/bt-slits.h"

/* In mm. */
#define COLOUR_WIDTH 0.5
#define COMB_WIDTH 0.12
#define UNDERLAY_WIDTH 1.4
#define NODE_RADIUS 0.7
#define SMALLEST_PAGE 1.0

/* The cubics' share of the tolerance. The rest is for the rounding of coordinates in the file, so
 * more could break it; less takes more cubics. */
#define FITTING_SHARE 0.95
/* Ends that differ by less than this share of their coordinates are one point. It only has to
 * exceed rounding; much more would join teeth of the comb. */
#define SAME_POINT 1e-9

/* A comb is drawn as a screen this many pixels across would show it. More give more teeth. A small
 * curve gets fewer pixels, at most so many to a millimetre, or its teeth would run together. */
#define COMB_PIXELS 900
#define COMB_PIXELS_PER_MM 20

/* In mm. A typical tooth is no shorter, however small the curve. */
#define SHORTEST_TOOTH 2.5
#define COMB_ALPHA 0.5

/* The lines of a large comb are at least this share of its curve's size, to be seen with all of it.
 */
#define COMB_WIDTH_SHARE 3e-4
/* Teeth do not fade on paper: those stronger than this are drawn, and the rest left out. */
#define LEAST_TOOTH_STRENGTH 0.5

typedef struct {
  BtArtboard *artboard;
  const BtArtboardOptions *options;
  const BtPalette *palette;
  BtView page; /* its pixels are millimetres */
} Builder;

static void
shape_clear (gpointer data)
{
  BtShape *shape = data;

  g_free (shape->name);
  g_ptr_array_unref (shape->paths);
}

static void
layer_clear (gpointer data)
{
  BtLayer *layer = data;

  g_free (layer->name);
  g_array_unref (layer->shapes);
  g_array_unref (layer->lines);
}

static void
begin_layer (Builder *builder, const char *name)
{
  BtLayer layer = { g_strdup (name), g_array_new (FALSE, FALSE, sizeof (BtShape)),
                    bt_letterings_new () };

  g_array_set_clear_func (layer.shapes, shape_clear);
  g_array_append_val (builder->artboard->layers, layer);
}

/* A plain line with no paths yet. It is valid until the next is begun. */
static BtShape *
begin_shape (Builder *builder, const char *name, BtColour stroke, double width)
{
  GArray *layers = builder->artboard->layers;
  GArray *shapes = g_array_index (layers, BtLayer, layers->len - 1).shapes;
  BtShape shape = { g_strdup (name), g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free),
                    stroke, .width = width };

  g_array_append_val (shapes, shape);
  return &g_array_index (shapes, BtShape, shapes->len - 1);
}

static BtPath *
begin_path (BtShape *shape, bool closed)
{
  BtPath *path = bt_path_new (closed);

  g_ptr_array_add (shape->paths, path);
  return path;
}

static BtPath *
begin_stroke (Builder *builder, const char *name, BtColour colour, double width)
{
  return begin_path (begin_shape (builder, name, colour, width), false);
}

static void
add_segment (const Builder *builder, BtPath *out, BtSegment segment)
{
  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i].point = bt_view_to_screen (&builder->page, segment.controls[i].point);
  bt_append_as_cubics (out, &segment, FITTING_SHARE * builder->options->tolerance);
}

static void
add_path (const Builder *builder, BtShape *shape, const BtPath *path)
{
  double scale = builder->page.scale;
  BtAffine to_page = {
    { scale, 0 }, { 0, -scale }, { 0 }, bt_view_to_screen (&builder->page, bt_vec (0, 0))
  };
  g_autoptr (BtPath) on_page = bt_path_transformed (path, &to_page);

  bt_append_as_few_cubics (begin_path (shape, bt_path_is_closed (path)), on_page,
                           FITTING_SHARE * builder->options->tolerance);
}

static BtStyle
style_of (const BtScene *scene, const BtArtboardOptions *options, int curve)
{
  return options->outlines ? (BtStyle) { 0 } : bt_scene_style (scene, curve);
}

static BtShape *
begin_part (Builder *builder, const BtScene *scene, int index)
{
  g_autofree char *name = bt_scene_name (scene, index);
  BtStyle style = style_of (scene, builder->options, index);
  BtColour stroke = { style.stroke, bt_style_is_stroked (&style) };
  BtShape *shape = begin_shape (builder, name,
                                bt_scene_is_loop (scene, index) ? builder->palette->offset : stroke,
                                bt_style_width (&style));

  shape->fill = (BtColour) { style.fill, style.has_fill };
  shape->dashes = bt_style_dashes (&style);
  return shape;
}

static void
add_part (Builder *builder, const BtScene *scene, int part)
{
  BtShape *shape = NULL;

  BT_FOR_PART (i, scene, part) {
    if (!bt_scene_exports (scene, i))
      continue;
    if (!shape)
      shape = begin_part (builder, scene, i);
    add_path (builder, shape, bt_scene_outline (scene, i)->path);
  }
}

static void
add_parts (Builder *builder, const BtScene *scene)
{
  begin_layer (builder, NULL);
  for (int curve = 0; curve < bt_scene_curve_count (scene); curve++)
    BT_FOR_OUTLINES (i, scene, curve)
      if (bt_scene_part_first (scene, i) == i)
        add_part (builder, scene, i);
}

static void
add_faint (Builder *builder, const BtOutline *outline)
{
  add_path (builder, begin_shape (builder, NULL, builder->palette->axis, UNDERLAY_WIDTH),
            outline->path);
}

static void
add_colours (Builder *builder, const BtOutline *outline)
{
  BtPath *outs[2][BT_CONIC_TYPE_COUNT] = { { NULL } };

  for (int i = 0; i < outline->measures->count; i++) {
    BtSegment segment = bt_path_segment (outline->path, i);
    double from = 0;

    bt_plane_project_segment (BT_PLANE_TOP, &segment);

    bool is_like = bt_segment_type (&segment) >= BT_CONIC_TYPE_COUNT;

    while (from < 1) {
      BtSegmentType type = BT_SEGMENT_LINE;
      double to = bt_segment_type_end (&segment, from, &type);
      g_autofree char *name =
          g_strconcat (is_like ? "Like " : "", bt_segment_type_name (type), NULL);

      if (!outs[is_like][type])
        outs[is_like][type] = begin_stroke (
            builder, name,
            bt_colour_faded (builder->palette->types[type], is_like ? BT_LIKENESS_ALPHA : 1),
            COLOUR_WIDTH);
      add_segment (builder, outs[is_like][type], bt_segment_subsegment (&segment, from, to));
      from = to;
    }
  }
}

/* The samples of a curve's comb, in the document's own coordinates, whose unit is so many `mm`. */
static GArray *
comb_of (const BtOutline *outline, double mm)
{
  BtBox bounds = outline->measures->bounds;
  double fitting = COMB_PIXELS / bt_box_diagonal (bounds);
  BtView view = { BT_PLANE_TOP, bounds.min, fmin (fitting, COMB_PIXELS_PER_MM * mm) };
  BtCombScale scale = bt_comb_scale_for (outline->measures);

  scale.tooth = fmax (scale.tooth, SHORTEST_TOOTH / mm);

  BtTessellateOptions options = { &view, bt_box_grow (bt_view_box (&view), 2 * COMB_PIXELS),
                                  bt_comb_in_view (scale, &view, 1) };
  GArray *samples = bt_tessellate (outline->path, outline->measures, &options);

  for (guint i = 0; i < samples->len; i++) {
    BtCurveSample *sample = &g_array_index (samples, BtCurveSample, i);

    sample->point = bt_view_screen_to_plane (&view, sample->point);
    sample->tip = bt_view_screen_to_plane (&view, sample->tip);
  }
  return samples;
}

static void
add_comb (Builder *builder, const BtOutline *outline)
{
  g_autoptr (GArray) samples = comb_of (outline, builder->page.scale);
  const BtCurveSample *sample = (const BtCurveSample *) samples->data;
  double width = fmax (COMB_WIDTH, COMB_WIDTH_SHARE * bt_box_diagonal (outline->measures->bounds) *
                                       builder->page.scale);
  BtPath *teeth =
      begin_stroke (builder, NULL, bt_colour_faded (builder->palette->faint, COMB_ALPHA), width);
  BtPath *envelope = begin_stroke (builder, NULL, builder->palette->faint, width);

  for (guint i = 0; i < samples->len; i++) {
    if (sample[i].strength > LEAST_TOOTH_STRENGTH)
      add_segment (builder, teeth, bt_segment_line (sample[i].point, sample[i].tip));
    if (sample[i].joined)
      add_segment (builder, envelope, bt_segment_line (sample[i - 1].tip, sample[i].tip));
  }
}

static void
add_nodes (Builder *builder, const BtOutline *outline)
{
  BtPath *out = begin_stroke (builder, NULL, builder->palette->ink, BT_DEFAULT_STROKE_WIDTH);

  for (int i = 0; i < bt_curve_node_count (outline->curve); i++) {
    BtVec centre = bt_curve_node (outline->curve, i)->point;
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

/* Each ring has a layer. */
static void
add_rings (Builder *builder, const BtScene *scene)
{
  BT_FOR_EXPORTED (i, scene) {
    const BtListing *loop = bt_scene_listing (scene, i);

    if (!bt_scene_is_loop (scene, i))
      continue;

    g_autofree char *name = bt_scene_name (scene, i);

    if (loop->yield != loop[-1].yield || loop->outline->ring != loop[-1].outline->ring)
      begin_layer (builder, name);
    add_part (builder, scene, i);
  }
}

static void
add_notches (Builder *builder, const BtScene *scene)
{
  BtPath *out = NULL;

  BT_FOR_EXPORTED (i, scene) {
    g_autoptr (GArray) slits = bt_scene_slits (scene, i);

    for (guint j = 0; j < slits->len; j++) {
      const BtSlit *slit = &g_array_index (slits, BtSlit, j);

      if (!out) {
        begin_layer (builder, "Notches");
        out = begin_stroke (builder, NULL, builder->palette->offset, BT_DEFAULT_STROKE_WIDTH);
      }
      add_segment (builder, out, bt_segment_line (slit->mouth, slit->tip));
    }
  }
}

static void
add_labels (Builder *builder, const BtScene *scene)
{
  GArray *layers = builder->artboard->layers;

  begin_layer (builder, "Labels");
  for (int i = 0; i < bt_list_count (scene->document->labels); i++) {
    if (!bt_scene_shows_label (scene, i))
      continue;

    g_auto (BtLabelLayout) layout = bt_label_layout (bt_document_label (scene->document, i),
                                                     scene->document->unit, &builder->page);
    gsize count = 0;
    g_autofree BtLettering *lines = g_array_steal (layout.lines, &count);

    g_array_append_vals (g_array_index (layers, BtLayer, layers->len - 1).lines, lines, count);
    if (bt_path_segment_count (layout.grain) > 0)
      bt_path_append_range (
          begin_stroke (builder, "Grain", builder->palette->ink, BT_DEFAULT_STROKE_WIDTH),
          layout.grain, 0, bt_path_segment_count (layout.grain));
  }
}

static void
add_layer (Builder *builder, const BtScene *scene, const char *name,
           void (*add) (Builder *, const BtOutline *))
{
  begin_layer (builder, name);
  BT_FOR_EXPORTED (i, scene)
    if (!bt_scene_is_loop (scene, i))
      add (builder, bt_scene_outline (scene, i));
}

/* A label, a wide stroke, a comb or a control point that was asked for must not run off the page.
 */
static BtBox
bounds_with_extras (const BtScene *scene, const BtArtboardOptions *options, double mm)
{
  BtBox bounds = bt_scene_bounds (scene);

  BT_FOR_EXPORTED (i, scene) {
    const BtOutline *outline = bt_scene_outline (scene, i);
    double overhang = style_of (scene, options, i).width / 2 - options->margin;

    if (bt_scene_is_loop (scene, i))
      continue;

    g_autoptr (GArray) comb = options->comb ? comb_of (outline, mm) : NULL;

    if (overhang > 0)
      bounds = bt_box_union (bounds, bt_box_grow (outline->measures->bounds, overhang / mm));
    for (guint j = 0; comb && j < comb->len; j++)
      bounds = bt_box_include (bounds, g_array_index (comb, BtCurveSample, j).tip);
    for (int j = 0; options->nodes && j < bt_curve_node_count (outline->curve); j++)
      bounds = bt_box_include (bounds, bt_curve_node (outline->curve, j)->point);
  }
  for (int i = 0; i < bt_list_count (scene->document->labels); i++)
    if (bt_scene_shows_label (scene, i))
      bounds = bt_box_union (
          bounds, bt_label_bounds (bt_document_label (scene->document, i), scene->document->unit));
  return bounds;
}

static double
mm_per_unit (const BtScene *scene, const BtArtboardOptions *options)
{
  double fitting = options->diagonal / bt_box_diagonal (bt_scene_bounds (scene));

  return isnormal (fitting) ? fitting : bt_unit_in_mm (scene->document->unit);
}

BtArtboard *
bt_artboard_new (const BtScene *scene, const BtArtboardOptions *options)
{
  BtArtboard *artboard = g_new (BtArtboard, 1);
  double mm = mm_per_unit (scene, options);
  BtBox bounds = bounds_with_extras (scene, options, mm);
  BtVec size = bt_scale (bt_box_size (bounds), mm);
  Builder builder = {
    artboard, options, bt_palette_get (false, false), { BT_PLANE_TOP, bt_box_centre (bounds), mm }
  };

  *artboard = (BtArtboard) { fmax (size.x + 2 * options->margin, SMALLEST_PAGE),
                             fmax (size.y + 2 * options->margin, SMALLEST_PAGE),
                             g_array_new (FALSE, FALSE, sizeof (BtLayer)) };
  g_array_set_clear_func (artboard->layers, layer_clear);
  bt_view_resize (&builder.page, artboard->width, artboard->height);

  if (options->underlay)
    add_layer (&builder, options->underlay, "Before", add_faint);
  add_parts (&builder, scene);
  if (options->comb)
    add_layer (&builder, scene, "Comb", add_comb);
  if (!options->omits_rings)
    add_rings (&builder, scene);
  add_notches (&builder, scene);
  if (scene->document->labels)
    add_labels (&builder, scene);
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
bt_subpath_starts_at (const BtPath *path, int segment)
{
  g_return_val_if_fail (segment >= 0 && segment < bt_path_segment_count (path), false);

  if (segment == 0)
    return true;
  if (bt_path_is_closed (path))
    return false;

  BtSegment before = bt_path_segment (path, segment - 1);
  BtSegment after = bt_path_segment (path, segment);

  return bt_distance (bt_segment_end (&before), bt_segment_start (&after)) >
         SAME_POINT * (1 + bt_norm (bt_segment_start (&after)));
}
