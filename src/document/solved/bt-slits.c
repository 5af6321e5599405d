#include "solved/bt-slits.h"

#include "measure/bt-along.h"
#include "solved/bt-cutting-line.h"
#include "solved/bt-parts.h"

/* A slit goes through this share of the allowance, so that the seam stays whole; but in mm it is
 * within these limits. */
#define DEPTH_SHARE 0.6
#define SHALLOWEST 3.0
#define DEEPEST 5.0

static const BtRings *
rings_of_part (const BtScene *scene, int curve)
{
  BT_FOR_PART (i, scene, curve)
    if (bt_scene_rings (scene, bt_scene_outline (scene, i)))
      return bt_scene_rings (scene, bt_scene_outline (scene, i));
  return NULL;
}

/* A corner may have cut the ring off there. */
static BtVec
on_first_ring (const BtRings *rings, BtVec point)
{
  BtFootPoint best = { .point = point, .distance = INFINITY };

  for (int i = 0; i < bt_rings_loop_count (rings) && bt_rings_loop (rings, i)->ring == 0; i++) {
    const BtPath *loop = bt_rings_loop (rings, i)->path;

    for (int j = 0; j < bt_path_segment_count (loop); j++) {
      if (bt_box_distance (bt_path_segment_control_box (loop, j), point) >= best.distance)
        continue;

      BtSegment segment = bt_path_segment (loop, j);
      BtFootPoint foot = bt_segment_nearest (&segment, point);

      best = foot.distance < best.distance ? foot : best;
    }
  }
  return best.point;
}

/* `members` are those of the curve's rings, if it has any. */
static BtSlit
slit_of (const BtOutline *outline, int notch, const GPtrArray *members, const BtRings *rings,
         double mm)
{
  double along = bt_along_wrap (outline->path, outline->measures,
                                bt_outline_notch_arc_length (outline, notch));
  BtPose pose = bt_outline_pose_along (outline, along);
  int edge = bt_edges_find_arc_length (bt_outline_edges (outline), along);
  double width = rings ? bt_edge_ring_distance (members, outline, edge, 0) : 0;
  BtVec outward =
      bt_scale (bt_normalise (bt_left_perp (pose.tangent)), bt_member_outward (members, outline));
  BtSlit slit = { notch, pose.point, bt_drop_z (pose.point) };

  /* Within a closed curve a ring is no cutting line. */
  if (width < 0 && !outline->curve->closed)
    outward = bt_scale (outward, -1);
  else
    width = fmax (width, 0);
  if (width != 0)
    slit.mouth = on_first_ring (rings, bt_add_scaled (slit.mouth, outward, fabs (width)));
  slit.tip = bt_add_scaled (slit.mouth, outward,
                            -CLAMP (DEPTH_SHARE * fabs (width), SHALLOWEST / mm, DEEPEST / mm));
  return slit;
}

GArray *
bt_scene_slits (const BtScene *scene, int curve)
{
  const BtOutline *outline = bt_scene_outline (scene, curve);
  GArray *slits = g_array_new (FALSE, FALSE, sizeof (BtSlit));

  if (!outline->curve->notches || outline->measures->count == 0)
    return slits;

  const BtRings *rings = rings_of_part (scene, curve);
  g_autoptr (GPtrArray) members =
      g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref);

  bt_part_add_members (members, rings ? rings->sources->pdata[0] : outline, scene->outlines);
  for (int i = 0; i < bt_list_count (outline->curve->notches); i++) {
    if (bt_curve_notch_node (outline->curve, i) == BT_NO_NODE)
      continue;

    BtSlit slit = slit_of (outline, i, members, rings, bt_unit_in_mm (scene->document->unit));

    g_array_append_val (slits, slit);
  }
  return slits;
}

BtNotch *
bt_curve_add_notch_at (BtCurve *curve, const BtOutline *outline, double arc_length)
{
  const BtPath *path = outline->path;
  const GArray *edges = bt_outline_edges (outline);
  BtEdge edge = bt_edges_at (
      edges, bt_edges_find_arc_length (edges, bt_along_wrap (path, outline->measures, arc_length)));

  return bt_curve_add_notch (curve, edge.node,
                             bt_along_wrap (path, outline->measures, arc_length - edge.start));
}
