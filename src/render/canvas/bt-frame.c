#include "canvas/bt-draw.h"

#include "geometry/bt-affine.h"

#define RIVAL_WIDTH 1.25

BtCombScale
bt_frame_comb_scale (const BtFrame *frame, int curve)
{
  const BtScene *steady = frame->steady_scene;
  bool is_steady = steady && curve < bt_scene_count (steady) &&
                   bt_scene_shape (steady, curve)->measures->turning > 1;
  const BtShape *shape = bt_scene_shape (is_steady ? steady : frame->scene, curve);

  return bt_comb_scale_for (shape->measures);
}

const BtShape *
bt_frame_active_shape (const BtFrame *frame)
{
  const BtShape *shape = frame->selection->curve == BT_NO_CURVE
                             ? NULL
                             : bt_scene_shape (frame->scene, frame->selection->curve);

  return shape && !shape->curve->hidden ? shape : NULL;
}

static void
draw_rivals (cairo_t *cr, const BtFrame *frame)
{
  for (int i = 0; i < bt_scene_count (frame->rivals); i++) {
    const BtShape *rival = bt_scene_shape (frame->rivals, i);

    bt_add_outline (cr, frame->view, bt_shape_path (rival), rival->measures);
    bt_pen_stroke (cr, frame->palette->rivals[i % BT_RIVAL_COLOURS], RIVAL_WIDTH);
  }
}

static void
draw_axis (cairo_t *cr, const BtFrame *frame, BtAxis axis)
{
  BtVec direction = bt_direction_in_degrees (-axis.angle);
  BtVec through = bt_view_to_screen (frame->view, axis.point);
  BtVec middle =
      bt_along (through, direction,
                bt_dot (bt_sub (bt_box_centre (bt_view_box (frame->view)), through), direction));
  double reach = bt_box_diagonal (bt_view_box (frame->view));

  bt_pen_line (cr, bt_along (middle, direction, -reach), bt_along (middle, direction, reach));
  bt_pen_stroke_dashed (cr, bt_colour_faded (frame->palette->guide, 0.7), 1);
}

static void
draw_active (cairo_t *cr, const BtFrame *frame, const BtShape *shape)
{
  /* Control points mean little without their polygon. */
  bool has_control_points =
      shape->solution->deviation || bt_curve_nodes_are_controls (shape->curve);

  if (bt_frame_shows (frame, BT_SHOW_CONSTRUCTION) || has_control_points)
    bt_draw_construction (cr, frame, shape);
  if (shape->curve->symmetry.on && frame->view->plane == BT_PLANE_TOP)
    draw_axis (cr, frame, shape->curve->symmetry);
  bt_draw_rings (cr, frame, shape);
  if (frame->rivals)
    draw_rivals (cr, frame);
  bt_draw_curve (cr, frame, frame->selection->curve);
  if (shape->solution->deviation)
    bt_draw_whiskers (cr, frame, shape);
  bt_draw_marks (cr, frame, shape);
  bt_draw_nodes (cr, frame, frame->selection->curve);
  bt_draw_warnings (cr, frame, shape);
}

void
bt_draw_drawing (cairo_t *cr, const BtFrame *frame)
{
  const BtShape *active = bt_frame_active_shape (frame);

  bt_pen_colour (cr, frame->palette->paper);
  cairo_paint (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  if (bt_frame_shows (frame, BT_SHOW_GRID))
    bt_draw_grid (cr, frame);
  if (frame->picture && frame->view->plane == BT_PLANE_TOP)
    bt_picture_draw (frame->picture, cr, frame->view, &frame->scene->document->backdrop,
                     frame->palette->picture_alpha);

  for (int i = 0; i < bt_scene_count (frame->scene); i++) {
    const BtShape *shape = bt_scene_shape (frame->scene, i);

    if (i == frame->selection->curve || shape->curve->hidden)
      continue;
    bt_draw_rings (cr, frame, shape);
    bt_draw_curve (cr, frame, i);
    bt_draw_nodes (cr, frame, i);
    bt_draw_warnings (cr, frame, shape);
  }
  if (active)
    draw_active (cr, frame, active);
}
