/* How far a fit passes from its nodes. */

#include "canvas/bt-draw.h"

/* All in pixels. */
#define MAGNIFIED_LENGTH 36.0
#define SHORTEST_WHISKER 0.5
#define LEAST_SPACING 2.0
#define WORST_RADIUS 8.0

/* A deviation below this share of the curve's length is rounding. */
#define EXACT 1e-9

static bool
is_exact (const BtShape *shape)
{
  return !(shape->solution->deviation->max > EXACT * shape->measures->length);
}

double
bt_frame_whisker_gain (const BtFrame *frame, const BtShape *shape)
{
  if (!bt_frame_shows (frame, BT_SHOW_MAGNIFIED_WHISKERS) || is_exact (shape))
    return 1;
  return fmax (
      bt_round_step (MAGNIFIED_LENGTH / (shape->solution->deviation->max * frame->view->scale)), 1);
}

void
bt_draw_whiskers (cairo_t *cr, const BtFrame *frame, const BtShape *shape)
{
  const BtDeviation *deviation = shape->solution->deviation;
  double gain = bt_frame_whisker_gain (frame, shape);
  BtBox clip = bt_pen_clip (cr);
  BtVec last = bt_vec (INFINITY, INFINITY);

  if (is_exact (shape))
    return;

  for (int i = 0; i < bt_curve_count (shape->curve); i++) {
    BtVec foot = bt_view_to_screen (frame->view, deviation->feet[i]);
    BtVec tip = bt_lerp (
        foot, bt_view_to_screen (frame->view, bt_curve_node (shape->curve, i)->point), gain);

    if (bt_distance (foot, tip) < SHORTEST_WHISKER ||
        (bt_distance (foot, last) < LEAST_SPACING && i != deviation->worst_node))
      continue;
    if (bt_box_overlaps (clip, bt_box_of_corners (foot, tip)))
      bt_pen_line (cr, foot, tip);
    last = foot;
  }
  bt_pen_circle (
      cr,
      bt_view_to_screen (frame->view, bt_curve_node (shape->curve, deviation->worst_node)->point),
      WORST_RADIUS);
  bt_pen_stroke (cr, frame->palette->guide, 1.25);
}
