#include "canvas/bt-compose-scene.h"

#include "canvas/bt-frame.h"
#include "canvas/parts/bt-draw-construction.h"
#include "canvas/parts/bt-draw-curve.h"
#include "canvas/parts/bt-draw-grid.h"
#include "canvas/parts/bt-draw-marks.h"
#include "canvas/parts/bt-draw-nodes.h"
#include "canvas/parts/bt-draw-style.h"
#include "primitives/bt-paint.h"

/* In pixels. */
#define COMPARISON_WIDTH 1.25

#define AXIS_ALPHA 0.7

/* Of the band under a link that is selected, or under a source of the active one. */
#define SOURCE_ALPHA 0.3
#define SOURCE_WIDTH 4.0

/* In pixels. */
#define RING_WIDTH 1.25
#define DRILL_RADIUS 2.5

#define UNREACHED_ALPHA 0.45

/* All in pixels. Residuals shorter than the first, or nearer together than the second, would only
 * thicken the curve. */
#define SHORTEST_RESIDUAL 0.5
#define LEAST_SPACING 2.0
#define WORST_RADIUS 8.0
#define LINE_WIDTH 1.25

/* Draws a line toward each node from its foot point, and circles the worst. It draws nothing unless
 * bt_has_residuals(). */
static void
draw_residuals (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtDeviation *deviation = outline->solution->deviation;
  double gain = bt_frame_residual_gain (frame, outline);
  BtBox clip = bt_cairo_clip (cr);
  BtVec last = bt_vec (INFINITY, INFINITY);

  if (!deviation || !bt_has_residuals (outline))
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

static void
draw_unreached (cairo_t *cr, const BtFrame *frame, const GPtrArray *polygons)
{
  for (guint i = 0; i < polygons->len; i++)
    bt_paint_add_area (cr, frame->view, polygons->pdata[i]);
  bt_paint_fill (cr, bt_colour_faded (frame->palette->warning, UNREACHED_ALPHA));
}

/* Draws its rings, and shades what its tool cannot clear; only in the top view. */
static void
draw_rings (cairo_t *cr, const BtFrame *frame, int index)
{
  const BtYield *rings = bt_scene_rings (frame->scene, index);

  if (!rings || frame->view->plane != BT_PLANE_TOP)
    return;
  if (rings->unreached && !bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    draw_unreached (cr, frame, rings->unreached);
  for (int i = 0; i < bt_yield_count (rings); i++)
    bt_draw_outline (cr, frame->view, bt_yield_outline (rings, i)->path,
                     bt_yield_outline (rings, i)->measures, frame->palette->offset, RING_WIDTH);
  for (guint i = 0; i < rings->drills->len; i++) {
    bt_cairo_circle (cr, bt_view_to_screen (frame->view, g_array_index (rings->drills, BtVec, i)),
                     DRILL_RADIUS);
    bt_cairo_fill (cr, frame->palette->offset);
  }
}

static void
draw_comparison (cairo_t *cr, const BtFrame *frame)
{
  for (int i = 0; i < bt_scene_curve_count (frame->comparison); i++) {
    const BtOutline *alternative = bt_scene_outline (frame->comparison, i);

    if (alternative->curve->algorithm != bt_frame_active_curve (frame)->curve->algorithm)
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
  draw_rings (cr, frame, frame->selection->curve);
  if (frame->comparison)
    draw_comparison (cr, frame);
  bt_draw_stroke (cr, frame, frame->selection->curve);
  bt_draw_active_curve (cr, frame, outline);
  draw_residuals (cr, frame, outline);
  bt_draw_marks (cr, frame, outline);
  bt_draw_nodes (cr, frame, frame->selection->curve);
  bt_draw_warnings (cr, frame, outline);
}

/* All its outlines are shown as the active curve is, and its sources in the accent. */
static void
draw_active_link (cairo_t *cr, const BtFrame *frame, const BtLink *link)
{
  const BtScene *scene = frame->scene;
  const BtSources *sources =
      &bt_scene_listing (scene, frame->selection->curve)->yield->recipe.sources;

  if (link->kind == BT_LINK_MIRROR && frame->view->plane == BT_PLANE_TOP)
    draw_axis (cr, frame, (BtAxis) { true, link->point, link->angle });
  for (int i = 0; i < bt_sources_count (sources); i++)
    bt_draw_outline (cr, frame->view, bt_source (sources, i)->path,
                     bt_source (sources, i)->measures,
                     bt_colour_faded (frame->palette->accent, SOURCE_ALPHA), SOURCE_WIDTH);
  BT_FOR_OUTLINES (i, scene, frame->selection->curve) {
    if (i == frame->selection->curve || bt_scene_part_first (scene, i) == i)
      bt_draw_fill (cr, frame, i);
    draw_rings (cr, frame, i);
    bt_draw_stroke (cr, frame, i);
    bt_draw_active_curve (cr, frame, bt_scene_outline (scene, i));
  }
  bt_draw_marks (cr, frame, bt_frame_active_curve (frame));
}

/* In an export's order, and on white paper in any theme. */
static void
draw_alone (cairo_t *cr, const BtFrame *themed)
{
  BtFrame frame = *themed;

  frame.palette = bt_palette_get (false, false);
  bt_cairo_colour (cr, frame.palette->paper);
  cairo_paint (cr);
  for (int curve = 0; curve < bt_scene_curve_count (frame.scene); curve++) {
    BT_FOR_OUTLINES (i, frame.scene, curve) {
      if (bt_scene_part_first (frame.scene, i) != i || !bt_scene_exports_curve (frame.scene, curve))
        continue;
      bt_draw_fill (cr, &frame, i);
      BT_FOR_PART (member, frame.scene, i)
        bt_draw_stroke (cr, &frame, member);
    }
  }
  BT_FOR_EXPORTED (i, frame.scene)
    draw_rings (cr, &frame, i);
}

static void
draw_other (cairo_t *cr, const BtFrame *frame, int curve)
{
  const BtScene *scene = frame->scene;
  bool is_link = bt_curve_is_link (bt_document_curve (scene->document, curve));

  BT_FOR_OUTLINES (i, scene, curve) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    if (bt_scene_part_first (scene, i) == i && !bt_frame_is_in_active_part (frame, i))
      bt_draw_fill (cr, frame, i);
    draw_rings (cr, frame, i);
    if (is_link && bt_selection_touches_curve (frame->selection, curve))
      bt_draw_outline (cr, frame->view, outline->path, outline->measures,
                       bt_colour_faded (frame->palette->accent, SOURCE_ALPHA), SOURCE_WIDTH);
    bt_draw_stroke (cr, frame, i);
  }
  if (is_link)
    return;
  bt_draw_nodes (cr, frame, curve);
  bt_draw_warnings (cr, frame, bt_scene_outline (scene, curve));
}

/* Those of the backdrop, or those that follow the active curve. */
static void
draw_others (cairo_t *cr, const BtFrame *frame, bool of_foreground)
{
  g_autofree bool *foreground = bt_frame_foreground (frame);

  for (int i = 0; i < bt_scene_curve_count (frame->scene); i++)
    if (foreground[i] == of_foreground && i != frame->selection->curve &&
        !bt_document_curve (frame->scene->document, i)->hidden)
      draw_other (cr, frame, i);
}

void
bt_draw_backdrop (cairo_t *cr, const BtFrame *frame)
{
  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE)) {
    draw_alone (cr, frame);
    return;
  }

  bt_draw_paper (cr, frame);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  if (frame->mipmap && frame->view->plane == BT_PLANE_TOP)
    bt_mipmap_draw (frame->mipmap, cr, frame->view, &frame->scene->document->reference_image,
                    frame->palette->reference_image_alpha);
  draw_others (cr, frame, false);
}

bool
bt_backdrop_is_bare (const BtFrame *frame)
{
  return !frame->mipmap && bt_scene_curve_count (frame->scene) <= 1;
}

void
bt_draw_foreground (cairo_t *cr, const BtFrame *frame)
{
  const BtOutline *active = bt_frame_active_curve (frame);

  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    return;
  if (frame->scene->lineage->order->len > 0)
    draw_others (cr, frame, true);
  if (active && bt_curve_is_link (active->curve))
    draw_active_link (cr, frame, &active->curve->link);
  else if (active)
    draw_active (cr, frame, active);
}
