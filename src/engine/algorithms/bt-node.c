#include "algorithms/bt-node.h"

/* A stretch this near 1 is the rounding in a rotation, and must not spoil a round radius. */
#define SAME_SIZE 1e-12

static double
determinant (const BtAffine *affine)
{
  return bt_cross (affine->x_axis, affine->y_axis);
}

static bool
keeps_directions (const BtAffine *affine)
{
  return affine->x_axis.y == 0 && affine->y_axis.x == 0 && affine->x_axis.x == affine->y_axis.y &&
         affine->x_axis.x > 0;
}

/* Of all the factors by which lengths in the plane change, the nearest to 1. The least and greatest
 * are the singular values. */
static double
mildest_stretch (const BtAffine *affine)
{
  double turning = hypot (affine->x_axis.x + affine->y_axis.y, affine->x_axis.y - affine->y_axis.x);
  double mirroring =
      hypot (affine->x_axis.x - affine->y_axis.y, affine->x_axis.y + affine->y_axis.x);
  double stretch = CLAMP (1, fabs (turning - mirroring) / 2, (turning + mirroring) / 2);

  return fabs (stretch - 1) < SAME_SIZE ? 1 : stretch;
}

static void
transform_corner_settings (BtNode *node, const BtAffine *affine)
{
  node->fillet *= mildest_stretch (affine);
  for (BtSide side = BT_SIDE_IN; side <= BT_SIDE_OUT && !keeps_directions (affine); side++) {
    BtVec direction = bt_direction_in_degrees (node->side_tangents[side]);

    node->side_tangents[side] =
        bt_degrees (bt_heading (bt_affine_apply_to_vector (affine, direction)));
  }
}

void
bt_node_transform (BtNode *node, const BtAffine *affine)
{
  node->point = bt_affine_apply (affine, node->point);
  if (node->span.curvature != 0)
    node->span.curvature /= copysign (mildest_stretch (affine), determinant (affine));
  if (bt_node_has_corner_settings (node))
    transform_corner_settings (node, affine);
  if (!node->has_tangent && !node->has_curvature)
    return;

  BtVec tangent = bt_affine_apply_to_vector (affine, bt_direction (bt_radians (node->tangent)));
  double stretch = node->has_tangent ? bt_norm (tangent) : sqrt (fabs (determinant (affine)));
  double curvature = node->curvature * determinant (affine) / bt_cube (stretch);

  if (keeps_directions (affine)) {
    node->curvature /= affine->x_axis.x;
    return;
  }
  node->tangent = bt_degrees (bt_heading (tangent));
  node->curvature = isfinite (curvature) ? curvature : 0;
}

static double
opposite (double degrees)
{
  return degrees + (degrees > 0 ? -180 : 180);
}

void
bt_node_reverse (BtNode *node)
{
  BtNode old = *node;

  node->tangent = node->has_tangent ? opposite (node->tangent) : 0;
  node->curvature = 0.0 - node->curvature;
  node->span.curvature = 0.0 - node->span.curvature;
  node->u = node->has_u ? 1 - node->u : 0;
  for (BtSide side = BT_SIDE_IN; side <= BT_SIDE_OUT; side++) {
    node->has_side_tangent[side] = old.has_side_tangent[bt_other_side (side)];
    node->side_tangents[side] = opposite (old.side_tangents[bt_other_side (side)]);
  }
}

void
bt_node_release_tangent_on (BtNode *node, BtSide side)
{
  BtSide other = bt_other_side (side);

  if (bt_node_is_sharp (node)) {
    node->side_tangents[other] = bt_node_tangent_on (node, other);
    node->has_side_tangent[other] = bt_node_has_tangent_on (node, other);
    node->has_side_tangent[side] = false;
  }
  node->has_tangent = false;
}

void
bt_node_pin_tangent_on (BtNode *node, BtSide side, double degrees)
{
  bt_node_release_tangent_on (node, side);
  if (bt_node_is_sharp (node)) {
    node->has_side_tangent[side] = true;
    node->side_tangents[side] = degrees;
  } else {
    node->has_tangent = true;
    node->tangent = degrees;
  }
}

static void
release_sides (BtNode *node)
{
  node->has_side_tangent[BT_SIDE_IN] = false;
  node->has_side_tangent[BT_SIDE_OUT] = false;
}

void
bt_node_release_pins (BtNode *node)
{
  node->has_tangent = false;
  node->has_curvature = false;
  release_sides (node);
}

void
bt_node_set_joint (BtNode *node, bool corner, bool aligned)
{
  node->corner = corner;
  node->aligned = aligned;
  if (!bt_node_is_sharp (node)) {
    node->fillet = node->ease = 0;
    release_sides (node);
  }
}
