#include "canvas/bt-node-handles.h"

#include "model/bt-curve-options.h"

/* All in pixels. */
#define TANGENT_DISTANCE 52.0
/* Within this of the node, the curvature handle means "straight". More makes that easier to hit,
 * and leaves less room for bends. */
#define CURVATURE_DEAD_ZONE 22.0
/* What it adds for the curve's mean curvature. */
#define CURVATURE_TRAVEL 30.0
#define MAX_CURVATURE_DISTANCE 180.0
/* The fillet handle rests this far inside its corner, and moves from there as the arc's centre
 * does. */
#define FILLET_REST 24.0

/* But by no more than so many radii, or in a needle-sharp corner it would leave the screen. */
#define MAX_FILLET_TRAVEL 4.0
/* Tangents nearer than this leave nothing to round: a distance between unit vectors. */
#define LEAST_CORNER 1e-3

/* The weight handle keeps this share of its way from either end. */
#define LEAST_PULL 0.05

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

static BtVec
on_screen (BtVec direction)
{
  return bt_vec (direction.x, -direction.y);
}

static BtVec
anchor_of (const BtFrame *frame)
{
  return bt_frame_node_pixel (frame,
                              (BtNodeIndex) { frame->selection->curve, frame->selection->node });
}

static const BtNode *
node_of (const BtFrame *frame)
{
  return bt_curve_node (bt_frame_active_curve (frame)->curve, frame->selection->node);
}

/* The direction of travel on the screen, as it is pinned or else as it came out. */
static BtVec
direction_on (const BtNode *node, BtSide side, const BtPose *pose)
{
  return on_screen (bt_node_has_tangent_on (node, side)
                        ? bt_direction (bt_radians (bt_node_tangent_on (node, side)))
                        : pose->tangent);
}

static void
add_tangent_handle (GArray *handles, const BtFrame *frame, BtSide side, const BtPose *pose)
{
  const BtNode *node = node_of (frame);
  BtVec anchor = anchor_of (frame);
  int way = side == BT_SIDE_OUT ? 1 : -1;
  BtHandle handle = { BT_HANDLE_TANGENT,
                      bt_add_scaled (anchor, direction_on (node, side, pose),
                                     way * TANGENT_DISTANCE),
                      anchor, way, bt_node_has_tangent_on (node, side) };

  g_array_append_val (handles, handle);
}

static void
add_curvature_handle (GArray *handles, const BtFrame *frame, const BtPose *pose)
{
  const BtNode *node = node_of (frame);
  BtVec anchor = anchor_of (frame);
  BtVec right = bt_left_perp (direction_on (node, BT_SIDE_OUT, pose));
  double curvature = node->has_curvature ? node->curvature : pose->curvature;
  double travel = CURVATURE_TRAVEL * sqrt (fabs (curvature) / typical_curvature (frame));
  double offset = copysign (fmin (CURVATURE_DEAD_ZONE + travel, MAX_CURVATURE_DISTANCE), curvature);
  BtHandle handle = { BT_HANDLE_CURVATURE, bt_add_scaled (anchor, right, offset), anchor,
                      offset > 0 ? 1 : -1, node->has_curvature };

  g_array_append_val (handles, handle);
}

static void
add_smooth_handles (GArray *handles, const BtFrame *frame)
{
  BtPose pose;

  if (!bt_outline_pose_at_node (bt_frame_active_curve (frame), frame->selection->node, &pose))
    return;
  add_tangent_handle (handles, frame, BT_SIDE_IN, &pose);
  add_tangent_handle (handles, frame, BT_SIDE_OUT, &pose);
  add_curvature_handle (handles, frame, &pose);
}

/* A side that is held straight could not follow its handle. */
static void
add_side_handles (GArray *handles, const BtFrame *frame)
{
  const BtOutline *outline = bt_frame_active_curve (frame);
  int index = frame->selection->node;

  for (BtSide side = BT_SIDE_IN; side <= BT_SIDE_OUT; side++) {
    int span =
        bt_wrap (side == BT_SIDE_IN ? index - 1 : index, bt_curve_node_count (outline->curve));
    BtPose pose;

    if (!bt_curve_node (outline->curve, span)->span.straight &&
        bt_outline_pose_beside (outline, index, side, &pose))
      add_tangent_handle (handles, frame, side, &pose);
  }
}

/* Sets `travel` to how far the handle moves on the screen for each unit of radius. False if the
 * node has no corner to round. */
static bool
find_fillet_travel (const BtFrame *frame, BtVec *travel)
{
  const BtOutline *outline = bt_frame_active_curve (frame);
  int index = frame->selection->node;
  BtPose in, out;

  if (!bt_curve_has_inner_corner_at (outline->curve, index) ||
      !bt_outline_pose_beside (outline, index, BT_SIDE_IN, &in) ||
      !bt_outline_pose_beside (outline, index, BT_SIDE_OUT, &out) ||
      !(bt_distance (in.tangent, out.tangent) > LEAST_CORNER))
    return false;

  double radii = fmin (2 / bt_norm (bt_add (in.tangent, out.tangent)), MAX_FILLET_TRAVEL);

  *travel = bt_scale (on_screen (bt_normalise (bt_sub (out.tangent, in.tangent))),
                      radii * frame->view->scale);
  return true;
}

static BtVec
fillet_rest (const BtFrame *frame, BtVec travel)
{
  return bt_add_scaled (anchor_of (frame), bt_normalise (travel), FILLET_REST);
}

static void
add_fillet_handle (GArray *handles, const BtFrame *frame)
{
  const BtFillet *fillet =
      bt_solution_fillet_at (bt_frame_active_curve (frame)->solution, frame->selection->node);
  BtVec travel;

  if (!find_fillet_travel (frame, &travel))
    return;

  BtHandle handle = { BT_HANDLE_FILLET,
                      bt_add_scaled (fillet_rest (frame, travel), travel,
                                     fillet ? fillet->radius : 0),
                      anchor_of (frame), 0, fillet != NULL };

  g_array_append_val (handles, handle);
}

double
bt_handle_fillet (const BtFrame *frame, BtVec pixel)
{
  BtVec travel;

  if (!find_fillet_travel (frame, &travel))
    return 0;
  return fmax (bt_dot (bt_sub (pixel, fillet_rest (frame, travel)), travel), 0) /
         bt_dot (travel, travel);
}

/* A weight pulls the curve straight toward its control point. Returns the share of the way that the
 * point of the curve has come from `rest`, where it would be without; or NaN if it cannot move. */
static double
find_pull (const BtFrame *frame, BtVec *rest)
{
  const BtOutline *outline = bt_frame_active_curve (frame);
  const BtNurbs *nurbs = outline->solution->nurbs;
  double basis[BT_MAX_DEGREE + 1];
  double sum = 0;
  double own = 0;
  int control = 0;

  if (!nurbs || !bt_curve_nodes_are_controls (outline->curve))
    return NAN;
  while (control < nurbs->count &&
         !bt_vec_equal (nurbs->controls[control].point, node_of (frame)->point))
    control++;
  if (control == nurbs->count || bt_nurbs_touches (nurbs, control))
    return NAN;

  double u = bt_nurbs_greville (nurbs, control);
  int first = bt_nurbs_locate (nurbs, &u) - nurbs->degree;

  bt_nurbs_basis (nurbs, first + nurbs->degree, u, basis);
  for (int i = 0; i <= nurbs->degree; i++) {
    sum += basis[i] * bt_nurbs_control (nurbs, first + i)->weight;
    own += bt_wrap (first + i, nurbs->count) == control ? basis[i] * nurbs->controls[control].weight
                                                        : 0;
  }
  *rest =
      bt_lerp (anchor_of (frame), bt_view_to_screen (frame->view, bt_nurbs_jet (nurbs, u).point),
               sum / (sum - own));
  return own > 0 && own < sum ? own / sum : NAN;
}

static void
add_weight_handle (GArray *handles, const BtFrame *frame)
{
  BtVec rest = { 0 };
  double pull = find_pull (frame, &rest);
  BtHandle handle = { BT_HANDLE_WEIGHT, bt_lerp (rest, anchor_of (frame), pull), anchor_of (frame),
                      0, node_of (frame)->weight != 1 };

  if (!isnan (pull))
    g_array_append_val (handles, handle);
}

double
bt_handle_weight (const BtFrame *frame, BtVec pixel)
{
  BtVec rest = { 0 };
  double pull = find_pull (frame, &rest);
  double wanted =
      CLAMP (bt_chord_fraction (rest, anchor_of (frame), pixel), LEAST_PULL, 1 - LEAST_PULL);

  return node_of (frame)->weight * (isnan (pull) ? 1 : wanted / (1 - wanted) * (1 - pull) / pull);
}

void
bt_node_handles_add (GArray *handles, const BtFrame *frame)
{
  bool takes_pins = bt_frame_active_curve (frame)->curve->algorithm->uses & BT_USES_PINS;

  if (frame->view->plane != BT_PLANE_TOP)
    return;
  if (takes_pins && bt_node_is_sharp (node_of (frame)))
    add_side_handles (handles, frame);
  else if (takes_pins)
    add_smooth_handles (handles, frame);
  add_fillet_handle (handles, frame);
  add_weight_handle (handles, frame);
}
