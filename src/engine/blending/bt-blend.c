#include "blending/bt-blend.h"

#include "algorithms/bt-algorithm.h"

static BtNode
pinned_node (BtPose pose)
{
  BtNode node = bt_node_at (pose.point);

  node.has_tangent = node.has_curvature = true;
  node.tangent = bt_degrees (bt_heading (pose.tangent));
  node.curvature = pose.curvature;
  return node;
}

static bool
is_flat (const BtSegment *segment)
{
  for (int i = 0; i <= segment->degree; i++)
    if (segment->controls[i].point.z != 0)
      return false;
  return true;
}

/* The three control points that carry on from the end of a segment, at a speed of `reach`. */
static void
carry_on (const BtSegment *segment, double reach, BtControlPoint *controls, int way)
{
  BtJet jet = bt_segment_jet (segment, 1);
  BtVec tangent = bt_segment_pose (segment, 1).tangent;
  BtVec across = bt_add_scaled (jet.acceleration, tangent, -bt_dot (jet.acceleration, tangent));
  double bend = bt_norm (jet.velocity) > 0 ? bt_square (reach / bt_norm (jet.velocity)) / 20 : 0;

  for (int i = 0; i < 3; i++, controls += way)
    *controls = (BtControlPoint) { bt_add_scaled (bt_add_scaled (bt_segment_end (segment), tangent,
                                                                 i * reach / 5),
                                                  across, i == 2 ? bend : 0),
                                   1 };
}

BtPath *
bt_blend (const BtSegment *from, const BtSegment *to)
{
  BtNode nodes[] = { pinned_node (bt_segment_pose (from, 1)),
                     pinned_node (bt_segment_pose (to, 0)) };
  g_autoptr (BtSolution) taut = bt_solve (&bt_conic_algorithm, &(BtSolveInput) { nodes, 2 });
  BtPath *path = bt_path_new (false);
  BtSegment quintic = { 5 };
  BtSegment backward = bt_segment_reversed (to);
  double gap = bt_distance (nodes[0].point, nodes[1].point);

  if (taut->warnings->len == 0 && is_flat (from) && is_flat (to)) {
    bt_path_append_range (path, taut->path, 0, bt_path_segment_count (taut->path));
    return path;
  }
  carry_on (from, gap, &quintic.controls[0], 1);
  carry_on (&backward, gap, &quintic.controls[5], -1);
  bt_path_append (path, &quintic, (BtProvenance) { 0 });
  return path;
}
