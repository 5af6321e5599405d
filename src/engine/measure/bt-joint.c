#include "measure/bt-joint.h"

/* In radians: the largest angle that is still G¹. Larger passes real kinks; smaller reports the
 * error of an iterative solve as one. */
#define MAX_KINK 1e-6
/* Likewise for G², as a share of the curvature, or of 1 / length where the curve is flatter. */
#define MAX_CURVATURE_JUMP 1e-5

/* In the plane the pose has all that is needed. */
static BtVec
curvature_vector (const BtSegment *segment, double t, BtPose pose)
{
  for (int i = 1; i <= segment->degree; i++)
    if (segment->controls[i].point.z != segment->controls[0].point.z)
      return bt_segment_curvature_vector (segment, t);
  return (BtVec) { 0, 0, pose.curvature };
}

BtJoint
bt_joint_between (const BtSegment *before, const BtSegment *after)
{
  BtPose end = bt_segment_pose (before, 1);
  BtPose start = bt_segment_pose (after, 0);
  BtJoint joint = { BT_G0, bt_angle_between (end.tangent, start.tangent), end.curvature,
                    start.curvature };
  double length_before = bt_segment_polygon_length (before);
  double length_after = bt_segment_polygon_length (after);
  double leg = MIN (length_before / before->degree, length_after / after->degree);
  double rounding = leg > 0 ? BT_POINT_ROUNDING * bt_norm (start.point) / leg : 0;

  if (!(joint.kink <= MAX_KINK + rounding))
    return joint;

  BtVec vector_before = curvature_vector (before, 1, end);
  BtVec vector_after = curvature_vector (after, 0, start);
  double size = fmax (fmax (bt_norm (vector_before), bt_norm (vector_after)),
                      1 / (length_before + length_after));
  double allowed = MAX_CURVATURE_JUMP * size + (leg > 0 ? rounding / leg : 0);

  joint.continuity = bt_distance (vector_before, vector_after) <= allowed ? BT_G2 : BT_G1;
  return joint;
}

BtJoint
bt_path_joint (const BtPath *path, int segment)
{
  g_return_val_if_fail (segment >= 0 && segment < bt_path_segment_count (path), (BtJoint) { 0 });

  if (segment == 0 && !bt_path_is_closed (path))
    return (BtJoint) { .continuity = BT_G2 };

  BtSegment before = bt_path_segment (path, bt_wrap (segment - 1, bt_path_segment_count (path)));
  BtSegment after = bt_path_segment (path, segment);

  return bt_joint_between (&before, &after);
}
