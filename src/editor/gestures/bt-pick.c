#include "gestures/bt-pick.h"

#include "commands/bt-pen.h"
#include "model/bt-curve-options.h"
#include "primitives/bt-label-layout.h"

/* In pixels. Wider is easier to hit, and leaves less room to click beside a thing. */
#define NODE_RADIUS 9.0
#define HANDLE_RADIUS 8.0
#define CURVE_DISTANCE 6.0
/* Where the nodes of another curve are closer than this, the curve itself is meant. */
#define LEAST_NODE_SPACING 24.0

static int
nearest_node (const BtCurve *curve, const BtView *view, BtVec pixel, double *radius)
{
  int nearest = BT_NO_NODE;

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    BtVec offset = bt_sub (bt_view_to_screen (view, bt_curve_node (curve, i)->point), pixel);

    if (bt_dot (offset, offset) <= bt_square (*radius)) {
      *radius = bt_norm (offset);
      nearest = i;
    }
  }
  return nearest;
}

static bool
is_drawn (const BtFrame *frame, BtNodeIndex index)
{
  return bt_frame_is_in_active_part (frame, index.curve) ||
         bt_selection_contains (frame->selection, index) ||
         bt_scene_outline (frame->scene, index.curve)->measures->count == 0;
}

/* A node that shows only once it is pointed at must lie on its curve, and leave room to grab that.
 */
static bool
is_obvious (const BtFrame *frame, BtNodeIndex index)
{
  const BtCurve *curve = bt_document_curve (frame->scene->document, index.curve);
  double spacing = 0;

  for (int step = -1; step <= 1; step += 2) {
    BtNodeIndex neighbour = { index.curve,
                              bt_wrap (index.node + step, bt_curve_node_count (curve)) };

    spacing = fmax (spacing, bt_distance (bt_frame_node_pixel (frame, index),
                                          bt_frame_node_pixel (frame, neighbour)));
  }
  return spacing >= LEAST_NODE_SPACING &&
         (!bt_curve_nodes_are_controls (curve) || bt_curve_node (curve, index.node)->corner);
}

/* One that is drawn comes before any that is not. */
static BtPick
pick_node (BtEditor *editor, BtVec pixel)
{
  BtFrame frame = bt_editor_frame (editor, NULL);
  bool only_active = bt_editor_tool (editor) != BT_TOOL_NODES;
  BtPick pick = { BT_PICK_NOTHING, BT_NO_NODE_INDEX };
  double best = INFINITY;

  for (int i = 0; i < bt_scene_curve_count (frame.scene); i++) {
    const BtCurve *curve = bt_document_curve (frame.scene->document, i);
    double distance = NODE_RADIUS;

    if (!bt_curve_is_editable (curve) || (only_active && i != frame.selection->curve))
      continue;

    BtNodeIndex index = { i, nearest_node (curve, frame.view, pixel, &distance) };

    if (index.node == BT_NO_NODE || !(is_drawn (&frame, index) || is_obvious (&frame, index)))
      continue;

    double rank = is_drawn (&frame, index) ? distance : distance + NODE_RADIUS;

    if (rank <= best) {
      pick = (BtPick) { BT_PICK_NODE, index };
      best = rank;
    }
  }
  return pick;
}

/* The index is of the curve in space, so any other view of it is searched segment by segment. */
static BtFootPoint
nearest_in_view (const BtOutline *outline, BtPlane plane, BtVec point, double radius)
{
  BtFootPoint best = { { -1, 0 }, point, radius };

  if (plane == BT_PLANE_TOP && bt_path_is_2d (outline->path))
    return bt_path_index_nearest (bt_outline_index (outline), point, radius);

  for (int i = 0; i < outline->measures->count; i++) {
    BtSegment segment = bt_path_segment (outline->path, i);

    bt_plane_project_segment (plane, &segment);
    if (bt_box_distance (bt_segment_control_box (&segment), point) >= best.distance)
      continue;

    BtFootPoint foot = bt_segment_nearest (&segment, point);

    foot.location.segment = i;
    if (foot.distance < best.distance)
      best = foot;
  }
  return best;
}

/* A link comes before the guide under it. */
static BtPick
pick_curve (BtEditor *editor, BtVec pixel)
{
  const BtScene *scene = bt_editor_scene (editor);
  const BtView *view = bt_editor_view (editor);
  bool only_active = bt_editor_tool (editor) != BT_TOOL_NODES;
  BtPick pick = { BT_PICK_NOTHING, BT_NO_NODE_INDEX };
  double best = INFINITY;

  for (int i = 0; i < scene->own_count; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);
    int curve = bt_scene_listing (scene, i)->curve;
    bool is_active = curve == bt_editor_selection (editor)->curve;

    if (!bt_outline_is_drawn (outline) || ((outline->curve->locked || only_active) && !is_active))
      continue;

    BtFootPoint foot = nearest_in_view (outline, view->plane, bt_view_screen_to_plane (view, pixel),
                                        CURVE_DISTANCE / view->scale);
    double rank =
        is_active ? foot.distance / 2 : foot.distance + outline->curve->guide / view->scale;

    if (foot.location.segment >= 0 && (rank < best || (rank == best && is_active))) {
      pick = (BtPick) { BT_PICK_CURVE, { curve, BT_NO_NODE }, foot.location, .outline = i };
      best = rank;
    }
  }
  return pick;
}

static BtPick
pick_handle (BtEditor *editor, BtVec pixel, double radius)
{
  BtFrame frame = bt_editor_frame (editor, NULL);
  g_autoptr (GArray) handles = bt_frame_handles (&frame);
  BtPick pick = { BT_PICK_NOTHING, BT_NO_NODE_INDEX };

  for (guint i = 0; i < handles->len; i++) {
    BtHandle handle = g_array_index (handles, BtHandle, i);

    if (bt_distance (handle.pixel, pixel) < radius) {
      radius = bt_distance (handle.pixel, pixel);
      pick =
          (BtPick) { BT_PICK_HANDLE, BT_NO_NODE_INDEX, .handle = handle, .handle_index = (int) i };
    }
  }
  return pick;
}

/* The smallest, so that one within the box of a slanting grain line can be had too. */
static BtPick
pick_label (BtEditor *editor, BtVec pixel)
{
  const BtScene *scene = bt_editor_scene (editor);
  const BtView *view = bt_editor_view (editor);
  BtPick pick = { BT_PICK_NOTHING, BT_NO_NODE_INDEX };
  double least = INFINITY;

  for (int i = 0; i < bt_list_count (scene->document->labels) && view->plane == BT_PLANE_TOP; i++) {
    BtBox box = bt_label_box (bt_document_label (scene->document, i), scene->document->unit, view);

    if (bt_box_distance (box, pixel) < CURVE_DISTANCE && bt_box_diagonal (box) < least &&
        bt_scene_shows_label (scene, i)) {
      pick = (BtPick) { BT_PICK_LABEL, BT_NO_NODE_INDEX, .label = i };
      least = bt_box_diagonal (box);
    }
  }
  return pick;
}

/* The topmost. */
static BtPick
pick_fill (BtEditor *editor, BtVec pixel)
{
  const BtScene *scene = bt_editor_scene (editor);
  const BtView *view = bt_editor_view (editor);

  for (int i = scene->own_count - 1; i >= 0 && view->plane == BT_PLANE_TOP; i--)
    if (bt_scene_part_first (scene, i) == i &&
        bt_curve_is_editable (bt_scene_outline (scene, i)->curve) &&
        !bt_scene_outline (scene, i)->curve->guide && bt_scene_style (scene, i).has_fill &&
        bt_scene_part_encloses (scene, i, bt_view_screen_to_plane (view, pixel)))
      return (BtPick) { BT_PICK_FILL, { bt_scene_listing (scene, i)->curve, BT_NO_NODE } };
  return (BtPick) { BT_PICK_NOTHING, BT_NO_NODE_INDEX };
}

static BtPick
pick_line_work (BtEditor *editor, BtVec pixel)
{
  BtPick node = pick_node (editor, pixel);
  BtVec node_pixel =
      node.kind == BT_PICK_NODE
          ? bt_view_to_screen (bt_editor_view (editor),
                               bt_document_node (bt_editor_document (editor), node.index)->point)
          : bt_vec (INFINITY, 0);
  BtPick handle =
      pick_handle (editor, pixel, fmin (HANDLE_RADIUS, bt_distance (node_pixel, pixel) - 1));

  if (handle.kind == BT_PICK_HANDLE)
    return handle;
  return node.kind == BT_PICK_NODE || bt_pen_is_drawing (editor) ? node
                                                                 : pick_curve (editor, pixel);
}

BtPick
bt_pick (BtEditor *editor, BtVec pixel)
{
  if (bt_pen_is_drawing (editor))
    return pick_line_work (editor, pixel);
  if (bt_editor_tool (editor) != BT_TOOL_NODES)
    return (BtPick) { BT_PICK_NOTHING, BT_NO_NODE_INDEX };

  BtPick pick = pick_line_work (editor, pixel);

  if (pick.kind == BT_PICK_NOTHING)
    pick = pick_label (editor, pixel);
  return pick.kind != BT_PICK_NOTHING ? pick : pick_fill (editor, pixel);
}

BtPick
bt_pick_shape (BtEditor *editor, BtVec pixel)
{
  BtPick node = pick_node (editor, pixel);

  return node.kind == BT_PICK_NODE ? node : pick_curve (editor, pixel);
}
