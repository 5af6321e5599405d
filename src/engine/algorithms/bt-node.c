#include "algorithms/bt-node.h"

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

void
bt_node_transform (BtNode *node, const BtAffine *affine)
{
  node->point = bt_affine_apply (affine, node->point);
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

void
bt_node_reverse (BtNode *node)
{
  node->tangent = node->has_tangent ? node->tangent + (node->tangent > 0 ? -180 : 180) : 0;
  node->curvature = 0.0 - node->curvature;
  node->u = node->has_u ? 1 - node->u : 0;
}
