#include "cache/bt-damage.h"

#include "canvas/parts/bt-draw-style.h"
#include <string.h>

/* In pixels: a change that nobody could see, even summed over a long drag. With more, stale pixels
 * show; with less, the faint ripple of a drag redraws the whole curve. */
#define UNSEEN 1e-3
/* In pixels: how far nodes, marks and badges extend from the curve. Less leaves scraps of them. */
#define MARK_MARGIN 24.0

/* A segment's curvature changes by about this times a control point's move, over its length
 * squared. Too little leaves stale teeth, and too much only redraws more. */
#define BEND_GAIN 8.0

static bool
same_view (const BtView *a, const BtView *b)
{
  return a->plane == b->plane && bt_vec_equal (a->origin, b->origin) && a->scale == b->scale &&
         a->width == b->width && a->height == b->height;
}

/* The active curve may join or leave a part, or lend it its style. */
static bool
same_part (const BtScene *old, const BtScene *scene, int curve)
{
  BtStyle was = bt_scene_style (old, curve);
  BtStyle is = bt_scene_style (scene, curve);

  return bt_scene_part_first (old, curve) == bt_scene_part_first (scene, curve) &&
         bt_scene_part_next (old, curve) == bt_scene_part_next (scene, curve) &&
         bt_style_equal (&was, &is);
}

/* Whether a curve has the same outlines and rings in both. */
static bool
same_curve (const BtScene *old, const BtScene *scene, int curve)
{
  int was = curve;

  if (bt_scene_listing (old, curve)->yield != bt_scene_listing (scene, curve)->yield)
    return false;
  BT_FOR_OUTLINES (is, scene, curve) {
    if (bt_scene_rings (old, was) != bt_scene_rings (scene, is))
      return false;
    was = bt_scene_listing (old, was)->sibling;
  }
  return true;
}

static bool
same_others (const BtFrame *old, const BtFrame *frame)
{
  int count = bt_scene_curve_count (frame->scene);
  int active = frame->selection->curve;

  if (old->scene == frame->scene)
    return true;
  if (bt_scene_curve_count (old->scene) != count ||
      !bt_document_same_reference_image (old->scene->document, frame->scene->document))
    return false;

  g_autofree bool *was_in_front = bt_frame_foreground (old);
  g_autofree bool *is_in_front = bt_frame_foreground (frame);

  for (int i = 0; i < count; i++)
    if (was_in_front[i] != is_in_front[i] ||
        (!is_in_front[i] && !same_curve (old->scene, frame->scene, i)))
      return false;
  return active == BT_NO_CURVE || same_part (old->scene, frame->scene, active);
}

static bool
same_axis (BtAxis a, BtAxis b)
{
  return a.on == b.on && a.angle == b.angle && bt_vec_equal (a.point, b.point);
}

/* Whether all that is drawn in front lies by its outlines and nodes, and has kept its scale. Only a
 * drag holds the comb's scale, and its end draws everything afresh. */
static bool
keeps_to_outlines (const BtFrame *old, const BtFrame *frame)
{
  const BtOutline *was = bt_frame_active_curve (old);
  const BtOutline *is = bt_frame_active_curve (frame);
  int active = frame->selection->curve;

  return frame->scene_before_edit && was && is && !bt_curve_is_link (is->curve) &&
         !is->solution->deviation && same_axis (was->curve->symmetry, is->curve->symmetry) &&
         !bt_frame_shows (frame, BT_SHOW_MARKS | BT_SHOW_CONSTRUCTION) &&
         frame->view->plane == BT_PLANE_TOP &&
         bt_frame_comb_scale (old, active).curvature ==
             bt_frame_comb_scale (frame, active).curvature;
}

/* Whether the active curve is alone in front, and changes only where its segments do. */
static bool
change_is_local (const BtFrame *old, const BtFrame *frame)
{
  int active = frame->selection->curve;
  g_autofree bool *foreground = bt_frame_foreground (frame);

  foreground[active] = false;
  return !memchr (foreground, true, bt_scene_curve_count (frame->scene)) &&
         bt_scene_rings (old->scene, active) == bt_scene_rings (frame->scene, active) &&
         bt_curve_node_count (bt_frame_active_curve (old)->curve) ==
             bt_curve_node_count (bt_frame_active_curve (frame)->curve) &&
         !bt_scene_style (frame->scene, active).dashed;
}

/* In pixels, with room for what is drawn beside one of the scene's outlines. */
static BtBox
in_view (const BtFrame *frame, BtBox box, int outline, BtComb comb)
{
  double teeth = outline == frame->selection->curve ? comb.longest : 0;

  if (bt_box_is_empty (box))
    return box;
  return bt_box_grow (bt_box_of_corners (bt_view_to_screen (frame->view, box.min),
                                         bt_view_to_screen (frame->view, box.max)),
                      fmax (teeth, bt_frame_stroke_width (frame, outline) / 2) + MARK_MARGIN);
}

static BtBox
foreground_box (const BtFrame *frame, BtComb comb)
{
  g_autofree bool *foreground = bt_frame_foreground (frame);
  BtBox all = bt_box_empty ();

  for (int i = 0; i < bt_scene_count (frame->scene); i++) {
    const BtOutline *outline = bt_scene_outline (frame->scene, i);
    BtBox box = outline->measures->bounds;

    if (!foreground[bt_scene_listing (frame->scene, i)->curve])
      continue;
    for (int j = 0; j < bt_curve_node_count (outline->curve); j++)
      box = bt_box_include (box, bt_curve_node (outline->curve, j)->point);
    /* What a tool leaves may lie anywhere in the part. */
    all =
        bt_box_union (all, in_view (frame,
                                    bt_scene_rings (frame->scene, i)
                                        ? bt_box_union (box, bt_scene_part_bounds (frame->scene, i))
                                        : box,
                                    i, comb));
  }
  return all;
}

bool
bt_frame_same_backdrop (const BtFrame *old, const BtFrame *frame)
{
  return same_view (old->view, frame->view) &&
         bt_selection_equal (old->selection, frame->selection) && old->palette == frame->palette &&
         old->display.shown == frame->display.shown && old->mipmap == frame->mipmap &&
         same_others (old, frame);
}

/* Whether a segment, or its teeth, moved far enough to see. */
static bool
visibly_differs (const BtOutline *outline, int index, const BtOutline *old, int old_index,
                 BtComb comb, double scale)
{
  BtSegment segment = bt_path_segment (outline->path, index);
  BtSegment old_segment = bt_path_segment (old->path, old_index);
  double length = outline->measures->integrals[index].length;
  double gain = scale + BEND_GAIN * comb.length_per_curvature / bt_square (length);

  return !(bt_segment_difference (&segment, &old_segment) * gain <= UNSEEN);
}

/* Round the segments of either outline that the other lacks. */
static BtBox
changed_segments (const BtOutline *outline, const BtOutline *old, BtComb comb, double scale)
{
  g_autofree BtMatch *matches = bt_path_match (outline->path, old->path);
  g_autofree bool *stays = g_new0 (bool, old->measures->count + 1);
  BtBox box = bt_box_empty ();

  for (int i = 0; i < outline->measures->count; i++) {
    BtMatch match = matches[i];

    if (match.is_same ||
        (match.old != BT_NO_MATCH && !visibly_differs (outline, i, old, match.old, comb, scale)))
      stays[match.old] = true;
    else
      box = bt_box_union (box, bt_path_segment_control_box (outline->path, i));
  }
  for (int i = 0; i < old->measures->count; i++)
    if (!stays[i])
      box = bt_box_union (box, bt_path_segment_control_box (old->path, i));
  return box;
}

/* With their neighbours, to which a control polygon runs. */
static BtBox
changed_nodes (const BtCurve *curve, const BtCurve *other)
{
  int count = bt_curve_node_count (curve);
  BtBox box = bt_box_empty ();

  for (int i = 0; i < count; i++) {
    if (bt_node_equal (bt_curve_node (curve, i), bt_curve_node (other, i)))
      continue;
    box = bt_box_include (box, bt_curve_node (other, i)->point);
    for (int j = i - 1; j <= i + 1; j++)
      box = bt_box_include (box, bt_curve_node (curve, bt_wrap (j, count))->point);
  }
  return box;
}

BtBox
bt_frame_damage (const BtFrame *old, const BtFrame *frame)
{
  const BtView *view = frame->view;

  if (old->display.comb_gain != frame->display.comb_gain || old->comparison != frame->comparison ||
      old->scene_before_edit != frame->scene_before_edit)
    return bt_view_box (view);
  if (old->scene == frame->scene)
    return bt_box_empty ();
  if (!keeps_to_outlines (old, frame))
    return bt_view_box (view);

  const BtOutline *was = bt_frame_active_curve (old);
  const BtOutline *is = bt_frame_active_curve (frame);
  BtComb comb = bt_comb_in_view (bt_frame_comb_scale (frame, frame->selection->curve), view,
                                 frame->display.comb_gain);

  if (!change_is_local (old, frame))
    return bt_box_union (foreground_box (old, comb), foreground_box (frame, comb));
  return in_view (frame,
                  bt_box_union (changed_segments (is, was, comb, view->scale),
                                changed_nodes (is->curve, was->curve)),
                  frame->selection->curve, comb);
}
