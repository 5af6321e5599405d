#include "canvas/bt-handles.h"

/* All in pixels. */
#define TANGENT_DISTANCE 52.0
/* Within this of the node, the curvature handle means "straight". More makes that easier to hit,
 * and leaves less room for bends. */
#define CURVATURE_DEAD_ZONE 22.0
/* What it adds for the curve's mean curvature. */
#define CURVATURE_TRAVEL 30.0
#define MAX_CURVATURE_DISTANCE 180.0
#define BOX_MARGIN 16.0
#define ROTATE_DISTANCE 26.0

/* A fit with more control points gets no handles: they would cover it, and nobody steers so many.
 */
#define MAX_CONTROL_HANDLES 300

/* A straight curve needs a scale of curvature too: this, over the length of a typical tooth. */
#define LEAST_TYPICAL_BEND 0.07

static double
typical_curvature (const BtFrame *frame)
{
  BtCombScale scale = bt_frame_comb_scale (frame, frame->selection->curve);

  return fmax (scale.curvature, LEAST_TYPICAL_BEND / scale.tooth);
}

/* The handle goes by the square root, so that both gentle and tight bends can be set. Adding 0
 * turns -0 into 0. */
double
bt_handle_curvature (const BtFrame *frame, double pixels)
{
  g_return_val_if_fail (frame->selection->curve != BT_NO_CURVE, 0);

  return copysign (bt_square (fmax (fabs (pixels) - CURVATURE_DEAD_ZONE, 0) / CURVATURE_TRAVEL) *
                       typical_curvature (frame),
                   pixels) +
         0.0;
}

static void
add_handle (GArray *handles, BtHandle handle)
{
  g_array_append_val (handles, handle);
}

/* A pin holds on both sides of its node, so it would only blunt a sharp corner. */
static bool
takes_pin_handles (const BtCurve *curve, int node)
{
  bool is_end = !curve->closed && (node == 0 || node == bt_curve_node_count (curve) - 1);

  return (curve->algorithm->uses & BT_USES_PINS) &&
         (is_end || !bt_node_is_free_corner (bt_curve_node (curve, node)));
}

static void
add_pin_handles (GArray *handles, const BtFrame *frame, const BtSolvedCurve *solved)
{
  const BtNode *node = bt_curve_node (solved->curve, frame->selection->node);
  BtVec anchor = bt_view_to_screen (frame->view, node->point);
  BtPose pose;

  if (frame->view->plane != BT_PLANE_TOP ||
      !bt_solved_curve_pose_at_node (solved, frame->selection->node, &pose))
    return;

  BtVec tangent = node->has_tangent ? bt_direction (bt_radians (node->tangent)) : pose.tangent;
  BtVec along = bt_vec (tangent.x, -tangent.y);
  double curvature = node->has_curvature ? node->curvature : pose.curvature;
  double travel = CURVATURE_TRAVEL * sqrt (fabs (curvature) / typical_curvature (frame));
  double offset = copysign (fmin (CURVATURE_DEAD_ZONE + travel, MAX_CURVATURE_DISTANCE), curvature);

  for (int direction = -1; direction <= 1; direction += 2)
    add_handle (handles, (BtHandle){ BT_HANDLE_TANGENT,
                                     bt_add_scaled (anchor, along, direction * TANGENT_DISTANCE),
                                     anchor, direction, node->has_tangent });
  add_handle (handles,
              (BtHandle){ BT_HANDLE_CURVATURE, bt_add_scaled (anchor, bt_left_perp (along), offset),
                          anchor, offset > 0 ? 1 : -1, node->has_curvature });
}

static void
add_control_handles (GArray *handles, const BtFrame *frame, const BtNurbs *fit)
{
  for (int i = 0; i < fit->count && fit->count <= MAX_CONTROL_HANDLES; i++) {
    BtVec pixel = bt_view_to_screen (frame->view, fit->controls[i].point);

    add_handle (handles,
                (BtHandle){ BT_HANDLE_CONTROL, pixel, pixel, i, i == frame->selection->control });
  }
}

BtVec
bt_scale_handle_side (int index)
{
  BtVec direction = bt_direction (index * G_PI_4);

  return bt_vec (round (direction.x), round (direction.y));
}

static void
add_box_handles (GArray *handles, const BtFrame *frame)
{
  BtBox bounds = bt_selection_bounds (frame->selection, frame->scene->document);
  BtVec centre = bt_view_plane_to_screen (frame->view, bt_box_centre (bounds));
  BtVec half = bt_scale (bt_box_size (bounds), frame->view->scale / 2);

  if (frame->view->plane != BT_PLANE_TOP || bt_norm (half) < BOX_MARGIN / 2)
    return;
  for (int i = 0; i < BT_SCALE_HANDLES; i++) {
    BtVec side = bt_scale_handle_side (i);

    add_handle (handles, (BtHandle){ BT_HANDLE_SCALE,
                                     bt_add (centre, bt_vec (side.x * (half.x + BOX_MARGIN),
                                                             -side.y * (half.y + BOX_MARGIN))),
                                     centre, i });
  }

  BtVec top = bt_add (centre, bt_vec (0, -half.y - BOX_MARGIN));

  add_handle (handles,
              (BtHandle){ BT_HANDLE_ROTATE, bt_add (top, bt_vec (0, -ROTATE_DISTANCE)), top });
}

BtPose
bt_offset_handle_base (const BtSolvedCurve *solved)
{
  const BtPath *path = bt_solved_curve_path (solved);

  /* Between the first two nodes, so as to hide neither. */
  BtPose base = bt_path_pose (path, (BtPathLocation){ 0, 0.5 });

  base.tangent =
      bt_scale (bt_normalise (bt_left_perp (base.tangent)), solved->measures->area > 0 ? -1 : 1);
  return base;
}

static void
add_offset_handle (GArray *handles, const BtFrame *frame, const BtSolvedCurve *solved)
{
  BtPose base = bt_offset_handle_base (solved);
  BtVec point = bt_add_scaled (base.point, base.tangent, bt_curve_ring_distance (solved->curve));

  add_handle (handles, (BtHandle){ BT_HANDLE_OFFSET, bt_view_to_screen (frame->view, point),
                                   bt_view_to_screen (frame->view, base.point), 0, true });
}

GArray *
bt_frame_handles (const BtFrame *frame)
{
  GArray *handles = g_array_new (FALSE, FALSE, sizeof (BtHandle));
  const BtSolvedCurve *solved = bt_frame_active_curve (frame);

  if (!solved || solved->curve->locked)
    return handles;
  if (bt_selection_count (frame->selection) == 1 &&
      takes_pin_handles (solved->curve, frame->selection->node))
    add_pin_handles (handles, frame, solved);
  if (bt_selection_count (frame->selection) > 1)
    add_box_handles (handles, frame);
  else if (solved->solution->deviation)
    add_control_handles (handles, frame, solved->solution->nurbs);
  if (solved->ring_count > 0 && frame->view->plane == BT_PLANE_TOP)
    add_offset_handle (handles, frame, solved);
  return handles;
}
