#include "canvas/parts/bt-draw-nodes.h"

#include "primitives/bt-pixels.h"

/* All in pixels. */
#define NODE_RADIUS 3.75
#define SMALLEST_RADIUS 1.5
#define SELECTED_GROWTH 0.75
#define OUTLINE_WIDTH 1.25
/* Nodes nearer to each other than the first shrink, and nearer than the second are thinned out.
 * Larger distances hide nodes that could be told apart; with smaller ones they hide the curve. */
#define ROOMY 14.0
#define CROWDED 5.0
/* A fit's nodes are drawn small when they are nearer than this. */
#define FITTED_ROOM 40.0
#define BADGE_RADIUS 7.0
#define BADGE_OFFSET 13.0
/* As shares of a node's full size. The nodes of a fit are measurements, and must not hide it. */
#define OTHER_CURVE_SIZE 0.7
#define FITTED_SIZE 0.5

typedef struct {
  const BtNode *node;
  BtVec pixel;
  double radius;
  BtColour fill, rim;
  bool has_outline;
} Glyph;

static Glyph
glyph_of (const BtFrame *frame, BtNodeIndex index, double size)
{
  const BtPalette *palette = frame->palette;
  const BtCurve *curve = bt_document_curve (frame->scene->document, index.curve);
  const BtNode *node = bt_curve_node (curve, index.node);
  bool pinned = (curve->algorithm->uses & BT_USES_PINS) && bt_node_has_pin (node);
  BtColour ink = index.curve == frame->selection->curve ? palette->ink : palette->faint;
  Glyph glyph = {
    node, bt_frame_node_pixel (frame, index), NODE_RADIUS * size, ink, ink, size >= OTHER_CURVE_SIZE
  };

  if (bt_selection_contains (frame->selection, index)) {
    glyph.radius += SELECTED_GROWTH;
    glyph.fill = palette->accent;
  } else if (glyph.has_outline && !pinned) {
    glyph.fill = palette->paper;
  }
  return glyph;
}

/* A circle, or for a corner a square, which stands on its point if the corner is aligned. */
static void
draw_glyph (cairo_t *cr, const Glyph *glyph)
{
  if (!glyph->node->corner)
    bt_cairo_circle (cr, glyph->pixel, glyph->radius);
  else if (glyph->node->aligned)
    bt_cairo_polygon (cr, glyph->pixel, 1.35 * glyph->radius, 4, 0);
  else
    bt_cairo_polygon (cr, glyph->pixel, 1.3 * glyph->radius, 4, G_PI_4);

  if (glyph->has_outline)
    bt_cairo_paint (cr, glyph->fill, glyph->rim, OUTLINE_WIDTH);
  else
    bt_cairo_fill (cr, glyph->fill);
}

void
bt_draw_node (cairo_t *cr, const BtFrame *frame, BtNodeIndex index, double size)
{
  Glyph glyph = glyph_of (frame, index, size);

  draw_glyph (cr, &glyph);
}

/* The same on an image, where circles have a quicker way. */
static void
stamp_node (cairo_t *cr, const BtFrame *frame, BtNodeIndex index, double size)
{
  Glyph glyph = glyph_of (frame, index, size);

  if (glyph.node->corner) {
    draw_glyph (cr, &glyph);
    return;
  }

  g_auto (BtPixels) pixels = bt_pixels_open (cr);

  if (glyph.has_outline)
    bt_pixels_dot (&pixels, glyph.pixel, glyph.radius, glyph.fill, glyph.rim, OUTLINE_WIDTH);
  else
    bt_pixels_disc (&pixels, glyph.pixel, glyph.radius, glyph.fill);
}

/* Where nodes crowd, every second one gives way, then every second of the rest, and so on. Which
 * ones are left does not depend on what is in view. */
static bool
has_room (const BtFrame *frame, BtNodeIndex index, BtVec pixel)
{
  int stride = index.node & -index.node;

  return stride == 0 ||
         bt_distance (pixel, bt_frame_node_pixel (
                                 frame, (BtNodeIndex) { index.curve, index.node - stride })) >=
             CROWDED;
}

static double
size_among_neighbours (const BtFrame *frame, BtNodeIndex index, BtVec pixel)
{
  const BtOutline *outline = bt_scene_outline (frame->scene, index.curve);
  int count = bt_curve_node_count (outline->curve);
  double before = bt_distance (
      pixel,
      bt_frame_node_pixel (frame, (BtNodeIndex) { index.curve, bt_wrap (index.node - 1, count) }));
  double after = bt_distance (
      pixel,
      bt_frame_node_pixel (frame, (BtNodeIndex) { index.curve, bt_wrap (index.node + 1, count) }));

  if (count < 3)
    return 1;
  if (outline->curve->algorithm == &bt_fit_algorithm && MAX (before, after) < FITTED_ROOM &&
      index.node != frame->selection->node)
    return FITTED_SIZE;
  return bt_mix (SMALLEST_RADIUS / NODE_RADIUS, 1,
                 bt_smoothstep (MAX (before, after), CROWDED, ROOMY));
}

void
bt_draw_nodes (cairo_t *cr, const BtFrame *frame, int curve)
{
  const BtCurve *own = bt_document_curve (frame->scene->document, curve);
  bool is_active = curve == frame->selection->curve;
  BtBox clip = bt_cairo_clip (cr);

  for (int i = 0; !own->locked && i < bt_curve_node_count (own); i++) {
    BtNodeIndex index = { curve, i };
    BtVec pixel = bt_frame_node_pixel (frame, index);

    if (!bt_box_contains (clip, pixel) ||
        !(has_room (frame, index, pixel) || (is_active && i == frame->selection->node)))
      continue;
    if (is_active || bt_selection_contains (frame->selection, index))
      stamp_node (cr, frame, index, size_among_neighbours (frame, index, pixel));
    else if (bt_frame_is_in_active_part (frame, curve) ||
             bt_scene_outline (frame->scene, curve)->measures->count == 0)
      stamp_node (cr, frame, index, OTHER_CURVE_SIZE);
  }
}

static void
draw_badge (cairo_t *cr, const BtPalette *palette, BtVec node)
{
  const BtColour black = { 0x000000, 0.85 };
  BtVec centre = bt_add (node, bt_vec (BADGE_OFFSET, -BADGE_OFFSET));

  bt_cairo_circle (cr, node, 2 * NODE_RADIUS);
  bt_cairo_stroke (cr, palette->warning, 2);
  bt_cairo_circle (cr, centre, BADGE_RADIUS);
  bt_cairo_paint (cr, palette->warning, palette->paper, 1);

  /* An exclamation mark. */
  bt_cairo_line (cr, bt_add (centre, bt_vec (0, -4)), bt_add (centre, bt_vec (0, 1)));
  bt_cairo_line (cr, bt_add (centre, bt_vec (0, 2.3)), bt_add (centre, bt_vec (0, 4)));
  bt_cairo_stroke (cr, black, 1.8);
}

void
bt_draw_warnings (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const GArray *warnings = outline->solution->warnings;
  BtBox clip = bt_box_grow (bt_cairo_clip (cr), BADGE_OFFSET);
  BtVec last = bt_vec (INFINITY, INFINITY);

  for (guint i = 0; i < warnings->len; i++) {
    int node = g_array_index (warnings, BtWarning, i).node;
    BtVec pixel =
        node == BT_NO_NODE
            ? last
            : bt_view_to_screen (frame->view, bt_curve_node (outline->curve, node)->point);

    if (!(bt_distance (pixel, last) > 2 * BADGE_RADIUS))
      continue;
    if (bt_box_contains (clip, pixel))
      draw_badge (cr, frame->palette, pixel);
    last = pixel;
  }
}
