#include "canvas/bt-frame.h"

/* The longest residual is magnified to at least this many pixels. More would hide the curve, and
 * less the pattern of the residuals. */
#define MAGNIFIED_LENGTH 36.0
/* A deviation below this share of the curve's length is rounding, which is not to be magnified. */
#define EXACT 1e-9
/* A curve keeps its comb's scale through a drag only if it turned by this many radians before it.
 * The scale of a straighter one would make the teeth of any new bend far too long. */
#define LEAST_STEADY_TURNING 1

BtCombScale
bt_frame_comb_scale (const BtFrame *frame, int curve)
{
  g_assert (curve >= 0 && curve < bt_scene_curve_count (frame->scene));

  const BtOutline *before =
      bt_scene_find_same (frame->scene_before_edit, frame->scene->document, curve);
  bool is_steady = before && before->measures->turning > LEAST_STEADY_TURNING;
  const BtOutline *outline = is_steady ? before : bt_scene_outline (frame->scene, curve);

  return bt_comb_scale_for (outline->measures);
}

const BtOutline *
bt_frame_active_curve (const BtFrame *frame)
{
  const BtOutline *outline = frame->selection->curve == BT_NO_CURVE
                                 ? NULL
                                 : bt_scene_outline (frame->scene, frame->selection->curve);

  return outline && !outline->curve->hidden ? outline : NULL;
}

bool
bt_has_residuals (const BtOutline *outline)
{
  const BtDeviation *deviation = outline->solution->deviation;

  return deviation && deviation->max > EXACT * outline->measures->length;
}

double
bt_frame_residual_gain (const BtFrame *frame, const BtOutline *outline)
{
  if (!bt_frame_shows (frame, BT_SHOW_MAGNIFIED_RESIDUALS) || !bt_has_residuals (outline))
    return 1;
  return fmax (
      bt_round_step (MAGNIFIED_LENGTH / (outline->solution->deviation->max * frame->view->scale)),
      1);
}

BtSceneEdge
bt_frame_compared_edge (const BtFrame *frame, int which)
{
  int curve =
      bt_document_find_curve (frame->scene->document, frame->overlay->compared[which].curve, 0);
  const BtOutline *outline = curve == BT_NO_CURVE ? NULL : bt_scene_outline (frame->scene, curve);
  int node = outline ? bt_curve_find_node (outline->curve, frame->overlay->compared[which].node, 0)
                     : BT_NO_NODE;

  if (node == BT_NO_NODE || !bt_outline_is_drawn (outline))
    return (BtSceneEdge) { NULL };

  const GArray *edges = bt_outline_edges (outline);
  return (BtSceneEdge) { outline, bt_edges_at (edges, bt_edges_find_node (edges, node)) };
}

bool *
bt_frame_foreground (const BtFrame *frame)
{
  const BtScene *scene = frame->scene;
  bool *flags = g_new0 (bool, bt_scene_curve_count (scene) + 1);
  int active = frame->selection->curve;

  if (active == BT_NO_CURVE || bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    return flags;
  flags[active] = true;
  bt_lineage_flag_followers (scene->lineage, flags);
  for (guint i = 0; i < scene->lineage->order->len; i++) {
    int link = g_array_index (scene->lineage->order, int, i);

    if (flags[link] && bt_document_curve (scene->document, link)->part)
      BT_FOR_PART_CURVES (member, scene, link)
        flags[member] = true;
  }
  return flags;
}
