#include "canvas/parts/bt-draw-residuals.h"

/* All in pixels. Residuals shorter than the first, or nearer together than the second, would only
 * thicken the curve. */
#define SHORTEST_RESIDUAL 0.5
#define LEAST_SPACING 2.0
#define WORST_RADIUS 8.0
#define LINE_WIDTH 1.25

void
bt_draw_residuals (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtDeviation *deviation = outline->solution->deviation;
  double gain = bt_frame_residual_gain (frame, outline);
  BtBox clip = bt_cairo_clip (cr);
  BtVec last = bt_vec (INFINITY, INFINITY);

  if (!bt_has_residuals (outline))
    return;

  for (int i = 0; i < bt_curve_node_count (outline->curve); i++) {
    BtVec foot = bt_view_to_screen (frame->view, deviation->feet[i]);
    BtVec tip = bt_lerp (
        foot, bt_view_to_screen (frame->view, bt_curve_node (outline->curve, i)->point), gain);

    if (bt_distance (foot, tip) < SHORTEST_RESIDUAL ||
        (bt_distance (foot, last) < LEAST_SPACING && i != deviation->worst_node))
      continue;
    if (bt_box_overlaps (clip, bt_box_of_corners (foot, tip)))
      bt_cairo_line (cr, foot, tip);
    last = foot;
  }
  bt_cairo_circle (
      cr,
      bt_view_to_screen (frame->view, bt_curve_node (outline->curve, deviation->worst_node)->point),
      WORST_RADIUS);
  bt_cairo_stroke (cr, frame->palette->guide, LINE_WIDTH);
}
