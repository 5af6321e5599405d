#include "canvas/parts/bt-draw-spans.h"

#include "bt-number.h"
#include "primitives/bt-paint.h"

#include <glib/gi18n.h>

/* In pixels. */
#define GLOW_WIDTH 9.0
#define LABEL_DISTANCE 18.0
#define GHOST_DASHES ((BtDashes) { 3, 7 })
#define GAP_RADIUS 5.0

#define GLOW_ALPHA 0.22
#define DIGITS 3

/* Of each curve, for the distance between two; and at least one for each segment. */
#define GAP_SAMPLES 400

char *
bt_segment_caption (const BtSegment *segment, BtSegmentType like)
{
  BtSegmentType type = bt_segment_type (segment);

  if (type == BT_SEGMENT_LINE || type >= BT_CONIC_TYPE_COUNT)
    return g_strdup (bt_likeness_label (type == BT_SEGMENT_LINE ? type : like));

  double q_squared = bt_segment_q_squared (segment);

  return g_strdup_printf (
      "%s\u2003ρ %s\u2003q² %s",
      bt_segment_is_circular (segment) ? _ ("Arc") : bt_segment_type_label (type),
      bt_number_for_display (bt_weight_to_fullness (sqrt (q_squared)), DIGITS).text,
      bt_number_for_display (q_squared, DIGITS).text);
}

static char *
caption_of (const BtOutline *outline, int node, const BtSpanFigures *span)
{
  BtSegment middle = bt_path_segment (outline->path, span->first + span->count / 2);

  if (span->count == 1 || bt_curve_span (outline->curve, node).arc)
    return bt_segment_caption (&middle, bt_segment_type_at (&middle, 0.5));
  if (span->start.curvature * span->end.curvature < 0)
    return g_strdup (_ ("Bends both ways"));
  return g_strdup (bt_likeness_label (bt_segment_type_at (&middle, 0.5)));
}

static void
draw_glow (cairo_t *cr, const BtFrame *frame, const BtPath *path, const BtSpanFigures *span)
{
  g_autoptr (BtPath) own = bt_path_new (false);

  bt_path_append_range (own, path, span->first, span->first + span->count);
  bt_paint_stroke (cr, frame->view, own, NULL, bt_colour_faded (frame->palette->accent, GLOW_ALPHA),
                   GLOW_WIDTH, (BtDashes) { 0 });
}

/* Inside the bend, since the comb lies outside. */
static void
draw_name (cairo_t *cr, const BtFrame *frame, int node, const BtSpanFigures *span)
{
  BtVec chord = bt_normalise (bt_sub (span->end.point, span->start.point));
  BtVec inward = bt_scale (bt_vec (chord.y, chord.x), span->height < 0 ? 1 : -1);
  BtVec pixel = bt_view_to_screen (frame->view, span->shoulder);
  g_autofree char *text = caption_of (bt_frame_active_curve (frame), node, span);

  if (bt_box_contains (bt_view_box (frame->view), pixel))
    bt_cairo_label (cr, text, bt_add_scaled (pixel, inward, LABEL_DISTANCE),
                    bt_scale (bt_sub (bt_vec (1, 1), inward), 0.5), bt_view_box (frame->view),
                    frame->palette);
}

void
bt_draw_spans (cairo_t *cr, const BtFrame *frame)
{
  const BtSelection *selection = frame->selection;
  const BtDocument *document = frame->scene->document;
  int focus = bt_selection_span (selection, document);

  if (focus == BT_NO_NODE || bt_selection_count (selection) > BT_MAX_SHOWN_SPANS ||
      frame->view->plane != BT_PLANE_TOP)
    return;

  const BtPath *path = bt_frame_active_curve (frame)->path;
  bool is_whole = bt_selection_has_curve (selection, document, selection->curve) &&
                  !bt_frame_has_lone_span (frame);

  for (int i = 0; i < bt_selection_count (selection); i++) {
    BtNodeIndex index = bt_selection_at (selection, i);
    BtSpanFigures span = bt_span_figures (path, index.node);

    if (index.curve != selection->curve || !bt_selection_has_span (selection, document, index) ||
        span.count == 0)
      continue;
    if (!is_whole)
      draw_glow (cr, frame, path, &span);
    if (index.node == focus &&
        (!is_whole || bt_curve_span (bt_frame_active_curve (frame)->curve, focus).fullness > 0))
      draw_name (cr, frame, focus, &span);
  }
}

/* Makes `*widest` the furthest that a point of one outline is from the other, if that is further.
 */
static void
find_gap (const BtOutline *from, const BtOutline *to, BtFootPoint *widest)
{
  int each = MAX (GAP_SAMPLES / from->measures->count, 1);

  for (int i = 0; i < each * from->measures->count; i++) {
    BtSegment segment = bt_path_segment (from->path, i / each);
    BtVec point = bt_segment_point (&segment, (double) (i % each) / each);

    /* Most are near, and so quickly ruled out. */
    if (bt_path_index_nearest (bt_outline_index (to), point, widest->distance).location.segment < 0)
      *widest = bt_path_index_nearest (bt_outline_index (to), point, INFINITY);
  }
}

void
bt_draw_ghost (cairo_t *cr, const BtFrame *frame)
{
  const BtOutline *ghost = frame->overlay->ghost;
  int curve = bt_document_find_curve (frame->scene->document, frame->overlay->ghost_of,
                                      frame->selection->curve);

  if (!ghost || curve == BT_NO_CURVE ||
      !bt_outline_is_drawn (bt_scene_outline (frame->scene, curve)))
    return;

  BtFootPoint widest = { .distance = BT_POINT_ROUNDING * ghost->measures->length * GAP_SAMPLES,
                         .location.segment = -1 };

  bt_paint_stroke (cr, frame->view, ghost->path, ghost->measures, frame->palette->faint, 1.25,
                   GHOST_DASHES);
  find_gap (ghost, bt_scene_outline (frame->scene, curve), &widest);
  find_gap (bt_scene_outline (frame->scene, curve), ghost, &widest);

  bool differs = widest.location.segment >= 0;
  g_autofree char *distance = bt_length_for_display (differs ? widest.distance : 0,
                                                     frame->scene->document->unit, DIGITS - 1);
  g_autofree char *text = g_strdup_printf (_ ("At most %s from the ghost"), distance);

  if (differs)
    bt_cairo_circle (cr, bt_view_to_screen (frame->view, widest.point), GAP_RADIUS);
  bt_cairo_stroke (cr, frame->palette->guide, 1.25);
  bt_cairo_label (cr, text, bt_vec (frame->view->width / 2, LABEL_DISTANCE), bt_vec (0.5, 0),
                  bt_view_box (frame->view), frame->palette);
}
