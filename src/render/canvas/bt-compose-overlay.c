#include "canvas/bt-compose-overlay.h"

#include "canvas/parts/bt-draw-edges.h"
#include "canvas/parts/bt-draw-handles.h"
#include "canvas/parts/bt-draw-markings.h"
#include "canvas/parts/bt-draw-nodes.h"
#include "canvas/parts/bt-draw-probe.h"
#include "canvas/parts/bt-draw-spans.h"
#include "model/bt-curve-options.h"
#include "paper/bt-draw-toolpath.h"

/* In pixels. */
#define HALO_RADIUS 17.0
#define SNAP_RADIUS 8.5
#define START_RADIUS 5.0
#define CAPTION_OFFSET 16.0

/* As a multiple of a node's usual size. */
#define HOVER_SIZE 1.5

#define REVEALED_SIZE 0.7

/* A curve with more does not show them when it is pointed at. */
#define MAX_REVEALED_NODES 100

#define BAND_ALPHA 0.12
#define HALO_ALPHA 0.22

static void
draw_band (cairo_t *cr, const BtFrame *frame)
{
  BtBox band = frame->overlay->band;
  BtVec size = bt_box_size (band);

  cairo_rectangle (cr, round (band.min.x) + 0.5, round (band.min.y) + 0.5, round (size.x),
                   round (size.y));
  bt_cairo_paint (cr, bt_colour_faded (frame->palette->accent, BAND_ALPHA), frame->palette->accent,
                  1);
}

/* A measure has three points at most, and each is marked. */
static void
draw_stroke (cairo_t *cr, const BtFrame *frame)
{
  const GArray *stroke = frame->overlay->stroke;
  bool is_measure = frame->overlay->is_measuring;

  for (guint i = 0; i < (is_measure ? MIN (stroke->len, 3) : stroke->len); i++) {
    BtVec pixel = bt_view_to_screen (frame->view, g_array_index (stroke, BtVec, i));

    if (i > 0)
      bt_cairo_line (cr, bt_view_to_screen (frame->view, g_array_index (stroke, BtVec, i - 1)),
                     pixel);
    if (i == 0 || is_measure)
      bt_cairo_circle (cr, pixel, START_RADIUS);
  }
  bt_cairo_stroke (cr, frame->palette->accent, 2);
}

static void
draw_snapped (cairo_t *cr, const BtFrame *frame)
{
  const BtSnapped *snapped = &frame->overlay->snapped;

  for (int i = 0; i < snapped->guide_count; i++) {
    bt_cairo_line (cr, snapped->guides[i], snapped->pixel);
    bt_cairo_circle (cr, snapped->guides[i], SNAP_RADIUS - 2);
  }
  bt_cairo_circle (cr, snapped->pixel, SNAP_RADIUS);
  bt_cairo_stroke (cr, frame->palette->guide, 1);
}

/* Those of another curve can be dragged too, so they show while it is pointed at. */
static void
reveal_nodes (cairo_t *cr, const BtFrame *frame, int index)
{
  const BtCurve *curve =
      index == BT_NO_CURVE ? NULL : bt_document_curve (frame->scene->document, index);

  if (!curve || bt_frame_is_in_active_part (frame, index) ||
      bt_curve_node_count (curve) > MAX_REVEALED_NODES)
    return;
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (!bt_curve_nodes_are_controls (curve) || bt_curve_node (curve, i)->corner)
      bt_draw_node (cr, frame, (BtNodeIndex) { index, i }, REVEALED_SIZE);
}

void
bt_draw_overlay (cairo_t *cr, const BtFrame *frame)
{
  const BtOverlay *overlay = frame->overlay;

  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE)) {
    BtFrame on_white = *frame;

    on_white.palette = bt_palette_get (false, false);
    bt_draw_markings (cr, &on_white);
    return;
  }
  bt_draw_markings (cr, frame);
  bt_draw_edges (cr, frame);
  bt_draw_ghost (cr, frame);
  bt_draw_spans (cr, frame);
  if (frame->program && frame->view->plane == BT_PLANE_TOP)
    bt_draw_tabs_and_spots (cr, frame->view, frame->program, frame->palette);

  if (overlay->explained.node != BT_NO_NODE) {
    bt_cairo_circle (cr, bt_frame_node_pixel (frame, overlay->explained), HALO_RADIUS);
    bt_cairo_fill (cr, bt_colour_faded (frame->palette->warning, HALO_ALPHA));
  }
  if (overlay->snapped.active)
    draw_snapped (cr, frame);
  draw_stroke (cr, frame);
  bt_draw_handles (cr, frame);
  reveal_nodes (cr, frame,
                overlay->hovered.node != BT_NO_NODE ? overlay->hovered.curve
                                                    : overlay->probed_curve);
  if (overlay->probed_curve != BT_NO_CURVE)
    bt_draw_probe (cr, frame);
  if (overlay->hovered.node != BT_NO_NODE)
    bt_draw_node (cr, frame, overlay->hovered, HOVER_SIZE);
  if (!bt_box_is_empty (overlay->band))
    draw_band (cr, frame);
  if (*overlay->caption)
    bt_cairo_label (cr, overlay->caption,
                    bt_add (overlay->pointer, bt_vec (CAPTION_OFFSET, CAPTION_OFFSET)),
                    bt_vec (0, 0), bt_view_box (frame->view), frame->palette);
}
