#include "solved/bt-slits.h"

#include "solved/bt-cutting-line.h"

/* A slit goes through this share of the allowance, so that the seam stays whole; but in mm it is
 * within these limits. */
#define DEPTH_SHARE 0.6
#define SHALLOWEST 3.0
#define DEEPEST 5.0

static const BtYield *
rings_of_part (const BtScene *scene, int index)
{
  BT_FOR_PART (i, scene, index)
    if (bt_scene_rings (scene, i))
      return bt_scene_rings (scene, i);
  return NULL;
}

/* A corner may have cut the ring off there. */
static BtVec
on_first_ring (const BtYield *rings, BtVec point)
{
  BtFootPoint best = { .point = point, .distance = INFINITY };

  for (int i = 0; i < bt_yield_count (rings) && bt_yield_outline (rings, i)->ring == 0; i++) {
    BtFootPoint foot = bt_path_index_nearest (bt_outline_index (bt_yield_outline (rings, i)), point,
                                              best.distance);

    best = foot.distance < best.distance ? foot : best;
  }
  return best.point;
}

static BtSlit
slit_of (const BtOutline *outline, int notch, bool is_hole, const BtYield *rings, double mm)
{
  double along = bt_along_wrap (outline->path, outline->measures,
                                bt_outline_notch_arc_length (outline, notch));
  BtPose pose = bt_outline_pose_along (outline, along);
  int edge = bt_edges_find_arc_length (bt_outline_edges (outline), along);
  double width = rings ? bt_edge_ring_distance (&rings->recipe.sources, outline, edge, 0) : 0;
  BtVec outward =
      bt_scale (bt_normalise (bt_left_perp (pose.tangent)), bt_outline_outward (outline, is_hole));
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

  if (!outline->curve->notches || outline->measures->count == 0 || outline->ring != BT_NO_RING)
    return slits;

  const BtYield *rings = rings_of_part (scene, curve);
  bool is_hole = bt_scene_rim_of_hole (scene, curve) != BT_NO_OUTLINE;

  for (int i = 0; i < bt_list_count (outline->curve->notches); i++) {
    if (bt_curve_notch_node (outline->curve, i) == BT_NO_NODE)
      continue;

    BtSlit slit = slit_of (outline, i, is_hole, rings, bt_unit_in_mm (scene->document->unit));

    g_array_append_val (slits, slit);
  }
  return slits;
}
