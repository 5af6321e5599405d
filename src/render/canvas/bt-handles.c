#include "canvas/bt-handles.h"

#include "canvas/bt-link-handles.h"
#include "canvas/bt-node-handles.h"
#include "solved/bt-slits.h"

/* All in pixels. */
#define BOX_MARGIN 16.0
#define ROTATE_DISTANCE 26.0

/* A fit with more control points gets no handles: they would cover it, and nobody steers so many.
 */
#define MAX_CONTROL_HANDLES 300

static void
add_handle (GArray *handles, BtHandle handle)
{
  g_array_append_val (handles, handle);
}

static void
add_control_handles (GArray *handles, const BtFrame *frame, const BtNurbs *fit)
{
  for (int i = 0; i < fit->count && fit->count <= MAX_CONTROL_HANDLES; i++) {
    BtVec pixel = bt_view_to_screen (frame->view, fit->controls[i].point);

    add_handle (handles,
                (BtHandle) { BT_HANDLE_CONTROL, pixel, pixel, i, i == frame->selection->control });
  }
}

BtVec
bt_scale_handle_side (int index)
{
  BtVec direction = bt_direction (index * G_PI_4);

  return bt_vec (round (direction.x), round (direction.y));
}

BtBox
bt_frame_selection_box (const BtFrame *frame)
{
  if (bt_selection_count (frame->selection) < 2 || bt_frame_has_lone_span (frame) ||
      frame->view->plane != BT_PLANE_TOP)
    return bt_box_empty ();

  BtBox bounds = bt_scene_selection_bounds (frame->scene, frame->selection);

  return bt_box_grow (bt_box_of_corners (bt_view_plane_to_screen (frame->view, bounds.min),
                                         bt_view_plane_to_screen (frame->view, bounds.max)),
                      BOX_MARGIN);
}

static void
add_box_handles (GArray *handles, const BtFrame *frame)
{
  BtBox box = bt_frame_selection_box (frame);
  BtVec centre = bt_box_centre (box);
  BtVec half = bt_scale (bt_box_size (box), 0.5);
  BtVec top = bt_vec (centre.x, box.min.y);

  if (bt_box_is_empty (box) || bt_box_diagonal (bt_box_grow (box, -BOX_MARGIN)) < BOX_MARGIN)
    return;
  for (int i = 0; i < BT_SCALE_HANDLES; i++) {
    BtVec side = bt_scale_handle_side (i);

    add_handle (handles, (BtHandle) { BT_HANDLE_SCALE,
                                      bt_add (centre, bt_vec (side.x * half.x, -side.y * half.y)),
                                      centre, i });
  }
  add_handle (handles,
              (BtHandle) { BT_HANDLE_ROTATE, bt_add (top, bt_vec (0, -ROTATE_DISTANCE)), top });
}

static void
add_shoulder_handles (GArray *handles, const BtFrame *frame, const BtOutline *outline)
{
  g_autoptr (BtSolution) sharp =
      outline->solution->fillets->len > 0 ? bt_curve_solve_sharp (outline->curve) : NULL;

  for (int i = 0; i < bt_selection_count (frame->selection); i++) {
    BtNodeIndex index = bt_selection_at (frame->selection, i);

    if (index.curve != frame->selection->curve ||
        !bt_selection_has_span (frame->selection, frame->scene->document, index))
      continue;

    BtSpanFigures span = bt_span_figures (sharp ? sharp->path : outline->path, index.node);

    if (!isnan (span.fullness))
      add_handle (handles,
                  (BtHandle) { BT_HANDLE_SHOULDER, bt_view_to_screen (frame->view, span.shoulder),
                               bt_view_to_screen (frame->view,
                                                  bt_lerp (span.start.point, span.end.point, 0.5)),
                               index.node,
                               bt_curve_span (outline->curve, index.node).fullness > 0 });
  }
}

BtPose
bt_offset_handle_base (const BtOutline *outline)
{
  const BtPath *path = outline->path;

  /* Between the first two nodes, so as to hide neither. */
  BtPose base = bt_path_pose (path, (BtPathLocation) { 0, 0.5 });

  base.tangent =
      bt_scale (bt_normalise (bt_left_perp (base.tangent)), outline->measures->area > 0 ? -1 : 1);
  return base;
}

static void
add_offset_handle (GArray *handles, const BtFrame *frame, const BtOutline *outline)
{
  BtPose base = bt_offset_handle_base (outline);
  BtVec point =
      bt_add_scaled (base.point, base.tangent, bt_curve_ring_distance (outline->curve, 0));

  add_handle (handles, (BtHandle) { BT_HANDLE_OFFSET, bt_view_to_screen (frame->view, point),
                                    bt_view_to_screen (frame->view, base.point), 0, true });
}

static void
add_notch_handles (GArray *handles, const BtFrame *frame)
{
  g_autoptr (GArray) slits = bt_scene_slits (frame->scene, frame->selection->curve);
  BtMarking selected = frame->selection->marking;

  /* Those that a link has from its sources come last, and are dragged there. */
  int own =
      bt_list_count (bt_document_curve (frame->scene->document, frame->selection->curve)->notches);

  for (guint i = 0; i < slits->len && g_array_index (slits, BtSlit, i).notch < own; i++) {
    const BtSlit *slit = &g_array_index (slits, BtSlit, i);

    add_handle (handles,
                (BtHandle) { BT_HANDLE_NOTCH, bt_view_to_screen (frame->view, slit->point),
                             bt_view_to_screen (frame->view, slit->tip), slit->notch,
                             selected.kind == BT_MARKING_NOTCH && selected.index == slit->notch });
  }
}

GArray *
bt_frame_handles (const BtFrame *frame)
{
  GArray *handles = g_array_new (FALSE, FALSE, sizeof (BtHandle));
  const BtOutline *outline = bt_frame_active_curve (frame);

  if (!outline || outline->curve->locked)
    return handles;
  if (bt_selection_count (frame->selection) == 1)
    bt_node_handles_add (handles, frame);
  if (bt_selection_count (frame->selection) > 1 && !bt_frame_has_lone_span (frame))
    add_box_handles (handles, frame);
  else if (outline->solution->deviation)
    add_control_handles (handles, frame, outline->solution->nurbs);
  if (frame->view->plane != BT_PLANE_TOP)
    return handles;
  if (bt_curve_is_link (outline->curve))
    bt_link_handles_add (handles, frame);
  if (bt_selection_count (frame->selection) <= BT_MAX_SHOWN_SPANS)
    add_shoulder_handles (handles, frame, outline);
  if (outline->ring_count > 0 && !bt_curve_has_allowances (outline->curve))
    add_offset_handle (handles, frame, outline);
  add_notch_handles (handles, frame);
  return handles;
}
