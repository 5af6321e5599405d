#include "canvas/bt-compose-scene.h"

#include "canvas/parts/bt-draw-construction.h"
#include "canvas/parts/bt-draw-curve.h"
#include "canvas/parts/bt-draw-grid.h"
#include "canvas/parts/bt-draw-marks.h"
#include "canvas/parts/bt-draw-nodes.h"
#include "canvas/parts/bt-draw-residuals.h"
#include "canvas/parts/bt-draw-rings.h"
#include "canvas/parts/bt-draw-style.h"
#include "geometry/bt-affine.h"

/* In pixels. */
#define COMPARISON_WIDTH 1.25

#define AXIS_ALPHA 0.7

static void
draw_comparison (cairo_t *cr, const BtFrame *frame)
{
  for (int i = 0; i < bt_scene_curve_count (frame->comparison); i++) {
    const BtOutline *alternative = bt_scene_outline (frame->comparison, i);

    bt_draw_outline (cr, frame->view, alternative->path, alternative->measures,
                     frame->palette->comparison[i % BT_COMPARISON_COLOURS], COMPARISON_WIDTH);
  }
}

static void
draw_axis (cairo_t *cr, const BtFrame *frame, BtAxis axis)
{
  BtVec direction = bt_direction_in_degrees (-axis.angle);
  BtVec through = bt_view_to_screen (frame->view, axis.point);
  BtVec middle = bt_add_scaled (
      through, direction,
      bt_dot (bt_sub (bt_box_centre (bt_view_box (frame->view)), through), direction));
  double half_length = bt_box_diagonal (bt_view_box (frame->view));

  bt_cairo_line (cr, bt_add_scaled (middle, direction, -half_length),
                 bt_add_scaled (middle, direction, half_length));
  bt_cairo_stroke_dashed (cr, bt_colour_faded (frame->palette->guide, AXIS_ALPHA), 1);
}

static void
draw_active (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  /* Control points mean little without their polygon. */
  bool has_control_points =
      outline->solution->deviation || bt_curve_nodes_are_controls (outline->curve);

  bt_draw_fill (cr, frame, frame->selection->curve);
  if (bt_frame_shows (frame, BT_SHOW_CONSTRUCTION) || has_control_points)
    bt_draw_construction (cr, frame, outline);
  if (outline->curve->symmetry.on && frame->view->plane == BT_PLANE_TOP)
    draw_axis (cr, frame, outline->curve->symmetry);
  bt_draw_rings (cr, frame, outline);
  if (frame->comparison)
    draw_comparison (cr, frame);
  bt_draw_stroke (cr, frame, frame->selection->curve);
  bt_draw_active_curve (cr, frame, outline);
  bt_draw_residuals (cr, frame, outline);
  bt_draw_marks (cr, frame, outline);
  bt_draw_nodes (cr, frame, frame->selection->curve);
  bt_draw_warnings (cr, frame, outline);
}

/* In an export's order, and on white paper in any theme. */
static void
draw_alone (cairo_t *cr, const BtFrame *themed)
{
  BtFrame frame = *themed;

  frame.palette = bt_palette_get (false, false);
  bt_cairo_colour (cr, frame.palette->paper);
  cairo_paint (cr);
  for (int i = 0; i < bt_scene_curve_count (frame.scene); i++) {
    if (bt_scene_part_first (frame.scene, i) != i ||
        bt_scene_outline (frame.scene, i)->curve->hidden)
      continue;
    bt_draw_fill (cr, &frame, i);
    BT_FOR_PART (member, frame.scene, i)
      bt_draw_stroke (cr, &frame, member);
  }
  for (int i = 0; i < bt_scene_curve_count (frame.scene); i++)
    if (!bt_scene_outline (frame.scene, i)->curve->hidden)
      bt_draw_rings (cr, &frame, bt_scene_outline (frame.scene, i));
}

static void
draw_others (cairo_t *cr, const BtFrame *frame)
{
  for (int i = 0; i < bt_scene_curve_count (frame->scene); i++) {
    const BtOutline *outline = bt_scene_outline (frame->scene, i);

    if (i == frame->selection->curve || outline->curve->hidden)
      continue;
    if (bt_scene_part_first (frame->scene, i) == i && !bt_frame_is_in_active_part (frame, i))
      bt_draw_fill (cr, frame, i);
    bt_draw_rings (cr, frame, outline);
    bt_draw_stroke (cr, frame, i);
    bt_draw_nodes (cr, frame, i);
    bt_draw_warnings (cr, frame, outline);
  }
}

void
bt_draw_backdrop (cairo_t *cr, const BtFrame *frame)
{
  g_return_if_fail (cr != NULL && frame->palette != NULL);

  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE)) {
    draw_alone (cr, frame);
    return;
  }

  bt_draw_paper (cr, frame);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  if (frame->mipmap && frame->view->plane == BT_PLANE_TOP)
    bt_mipmap_draw (frame->mipmap, cr, frame->view, &frame->scene->document->reference_image,
                    frame->palette->reference_image_alpha);
  draw_others (cr, frame);
}

bool
bt_backdrop_is_bare (const BtFrame *frame)
{
  return !frame->mipmap && bt_scene_curve_count (frame->scene) <= 1;
}

void
bt_draw_foreground (cairo_t *cr, const BtFrame *frame)
{
  g_return_if_fail (cr != NULL && frame->palette != NULL);

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  if (bt_frame_active_curve (frame) && !bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    draw_active (cr, frame, bt_frame_active_curve (frame));
}
