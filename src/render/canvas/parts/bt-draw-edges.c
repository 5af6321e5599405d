#include "canvas/parts/bt-draw-edges.h"

#include "primitives/bt-cairo.h"
#include "primitives/bt-paint.h"

/* In pixels. An edge that is shorter has no room for its length. */
#define GLOW_WIDTH 9.0
#define LABEL_DISTANCE 12.0
#define SHORTEST_LABELLED 40.0

#define GLOW_ALPHA 0.3

static void
draw_glow (cairo_t *cr, const BtFrame *frame, BtSceneEdge own, BtColour colour)
{
  g_autoptr (BtPath) path = bt_path_new (false);

  bt_along_append (path, own.outline->path, own.outline->measures, own.edge.start, own.edge.length);
  bt_paint_stroke (cr, frame->view, path, NULL, bt_colour_faded (colour, GLOW_ALPHA), GLOW_WIDTH,
                   (BtDashes) { 0 });
}

static char *
caption_of (double own, double other, BtUnit unit)
{
  g_autofree char *length = bt_seam_length_for_display (own, unit);
  g_autofree char *difference = bt_seam_length_for_display (fabs (own - other), unit);

  if (isnan (other))
    return g_steal_pointer (&length);
  if (bt_seam_lengths_match (own, other, unit))
    return g_strdup_printf ("%s (±0)", length);
  return g_strdup_printf ("%s (%s%s)", length, own < other ? "−" : "+", difference);
}

/* Inside the piece, since its allowance and its comb lie outside. `other` is a length to compare it
 * with, or NaN. */
static void
draw_length (cairo_t *cr, const BtFrame *frame, BtSceneEdge own, double other)
{
  BtUnit unit = frame->scene->document->unit;
  BtPose middle = bt_outline_pose_along (own.outline, own.edge.start + own.edge.length / 2);
  BtVec inward = bt_scale (bt_vec (middle.tangent.y, middle.tangent.x),
                           own.outline->measures->area > 0 ? -1 : 1);
  BtVec pixel = bt_view_to_screen (frame->view, middle.point);
  g_autofree char *text = caption_of (own.edge.length, other, unit);

  if (bt_box_contains (bt_view_box (frame->view), pixel))
    bt_cairo_label (cr, text, bt_add_scaled (pixel, inward, LABEL_DISTANCE),
                    bt_scale (bt_sub (bt_vec (1, 1), inward), 0.5), bt_view_box (frame->view),
                    frame->palette);
}

static bool
is_same (BtSceneEdge a, BtSceneEdge b)
{
  return a.outline == b.outline && a.edge.node == b.edge.node;
}

static void
draw_active_edges (cairo_t *cr, const BtFrame *frame, const BtOutline *outline,
                   const BtSceneEdge *compared)
{
  bool shows_all = bt_frame_shows (frame, BT_SHOW_EDGE_LENGTHS);
  bool shows_focus = bt_selection_count (frame->selection) == 1 && outline->ring_count == 1 &&
                     !bt_curve_is_pocket (outline->curve);

  if (!shows_all && !shows_focus)
    return;

  const GArray *edges = bt_outline_edges (outline);

  for (int i = 0; i < (int) edges->len; i++) {
    BtSceneEdge own = { outline, bt_edges_at (edges, i) };
    bool has_focus =
        shows_focus && edges->len > 1 && i == bt_edges_find_node (edges, frame->selection->node);

    if (is_same (own, compared[0]) || is_same (own, compared[1]))
      continue;
    if (has_focus && !frame->scene_before_edit)
      draw_glow (cr, frame, own, frame->palette->offset);
    if (has_focus || (shows_all && own.edge.length * frame->view->scale >= SHORTEST_LABELLED))
      draw_length (cr, frame, own, NAN);
  }
}

void
bt_draw_edges (cairo_t *cr, const BtFrame *frame)
{
  BtSceneEdge compared[] = { bt_frame_compared_edge (frame, 0), bt_frame_compared_edge (frame, 1) };

  if (frame->view->plane != BT_PLANE_TOP)
    return;
  if (bt_frame_active_curve (frame))
    draw_active_edges (cr, frame, bt_frame_active_curve (frame), compared);
  for (int i = 0; i < 2; i++) {
    if (!compared[i].outline)
      continue;
    draw_glow (cr, frame, compared[i], frame->palette->guide);
    draw_length (cr, frame, compared[i],
                 compared[1 - i].outline ? compared[1 - i].edge.length : NAN);
  }
}
