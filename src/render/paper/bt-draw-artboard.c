#include "paper/bt-draw-artboard.h"

#include "primitives/bt-cairo.h"

static void
trace_segment (cairo_t *cr, const BtPath *path, int index)
{
  BtControlPolygon polygon = bt_path_control_polygon (path, index);
  const BtControlPoint *c = polygon.at;

  if (polygon.degree == 1)
    cairo_line_to (cr, c[1].point.x, c[1].point.y);
  else
    cairo_curve_to (cr, c[1].point.x, c[1].point.y, c[2].point.x, c[2].point.y, c[3].point.x,
                    c[3].point.y);
}

static BtVec
start_of (const BtPath *path, int index)
{
  return bt_path_control_polygon (path, index).at[0].point;
}

static void
line_to (cairo_t *cr, BtVec point)
{
  cairo_line_to (cr, point.x, point.y);
}

/* One chord stands for a run of segments whose box misses the clip. It goes round the same points
 * there. */
static void
trace_area (cairo_t *cr, const BtPath *path, BtBox clip)
{
  BtBox skipped = bt_box_empty ();

  cairo_new_sub_path (cr);
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtBox own = bt_path_segment_control_box (path, i);

    if (i == 0 ||
        (!bt_box_is_empty (skipped) && bt_box_overlaps (bt_box_union (skipped, own), clip))) {
      line_to (cr, start_of (path, i));
      skipped = bt_box_empty ();
    }
    if (bt_box_overlaps (own, clip))
      trace_segment (cr, path, i);
    else
      skipped = bt_box_union (skipped, own);
  }
  cairo_close_path (cr);
}

/* Each run that shows is stroked alone if it is dashed, so that its dashes go on from sheet to
 * sheet. */
static void
trace_line (cairo_t *cr, const BtShape *shape, const BtPath *path, BtBox clip)
{
  g_autoptr (BtMeasures) measures = shape->dashes.period > 0 ? bt_measures_new (path) : NULL;
  BtDashes dashes = shape->dashes;
  bool is_down = false;
  bool is_whole = true;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    bool shows = bt_box_overlaps (bt_path_segment_control_box (path, i), clip);

    if (shows && !is_down && measures) {
      cairo_stroke (cr);
      cairo_set_dash (cr, (const double[]) { dashes.dash, dashes.period - dashes.dash }, 2,
                      fmod (measures->arc_lengths[i], dashes.period));
    }
    if (shows && (!is_down || bt_subpath_starts_at (path, i)))
      cairo_move_to (cr, start_of (path, i).x, start_of (path, i).y);
    if (shows)
      trace_segment (cr, path, i);
    is_down = shows;
    is_whole &= shows;
  }
  if (is_whole && bt_path_is_closed (path))
    cairo_close_path (cr);
}

static void
draw_shape (const BtShape *shape, cairo_t *cr, BtBox clip, double least_width)
{
  double width = fmax (shape->width, least_width);

  if (shape->fill.alpha > 0) {
    for (guint i = 0; i < shape->paths->len; i++)
      trace_area (cr, shape->paths->pdata[i], clip);
    bt_cairo_fill (cr, shape->fill);
  }
  if (shape->stroke.alpha == 0)
    return;
  bt_cairo_colour (cr, shape->stroke);
  cairo_set_line_width (cr, width);
  for (guint i = 0; i < shape->paths->len; i++)
    trace_line (cr, shape, shape->paths->pdata[i], bt_box_grow (clip, width));
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
draw_layer (const BtLayer *layer, cairo_t *cr, BtBox clip, double least_width)
{
  for (guint i = 0; i < layer->shapes->len; i++)
    draw_shape (&g_array_index (layer->shapes, BtShape, i), cr, clip, least_width);
  for (guint i = 0; i < layer->lines->len; i++) {
    const BtLettering *line = &g_array_index (layer->lines, BtLettering, i);

    if (bt_box_overlaps (bt_lettering_box (line), clip))
      bt_lettering_draw (line, cr, bt_palette_get (false, false)->ink);
  }
}

void
bt_artboard_draw (const BtArtboard *artboard, cairo_t *cr, double least_width)
{
  BtBox clip = { 0 };

  cairo_clip_extents (cr, &clip.min.x, &clip.min.y, &clip.max.x, &clip.max.y);
  cairo_save (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  for (guint i = 0; i < artboard->layers->len; i++)
    draw_layer (&g_array_index (artboard->layers, BtLayer, i), cr, clip, least_width);
  cairo_restore (cr);
}
