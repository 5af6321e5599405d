#include "edits/bt-symmetry.h"

#include "edits/bt-curve-nodes.h"
#include "edits/bt-curve-nurbs.h"
#include "model/bt-curve-options.h"

/* Partners may be this far from mirroring each other, as a share of their distance from the origin.
 */
#define ROUNDING 1e-9

/* A new node is meant to be on the axis from this many times as far as usual, if its neighbour is
 * that many times as far off again. */
#define WIDER_SNAP 3.0

BtAffine
bt_axis_mirror (BtAxis axis)
{
  return bt_affine_mirror (axis.point, bt_direction_in_degrees (axis.angle));
}

double
bt_axis_distance (BtAxis axis, BtVec point)
{
  return bt_cross (bt_direction_in_degrees (axis.angle), bt_sub (point, axis.point));
}

double
bt_symmetry_distance (const BtCurve *curve, int node)
{
  return bt_axis_distance (
      curve->symmetry, bt_curve_node (curve, bt_wrap (node, bt_curve_node_count (curve)))->point);
}

static bool
is_pivot (const BtCurve *curve, int pivot, const BtAffine *mirror)
{
  int count = bt_curve_node_count (curve);

  for (int i = 0; i < count; i++) {
    BtVec point = bt_curve_node (curve, i)->point;
    double leeway = ROUNDING * (bt_norm (point) + bt_norm (curve->symmetry.point));

    if (!(bt_distance (bt_affine_apply (mirror, point),
                       bt_curve_node (curve, bt_wrap (pivot - i, count))->point) <= leeway))
      return false;
  }
  return true;
}

int
bt_symmetry_pivot (const BtCurve *curve)
{
  BtAffine mirror = bt_axis_mirror (curve->symmetry);
  int count = bt_curve_node_count (curve);

  if (!curve->symmetry.on)
    return BT_NO_PIVOT;

  /* The ends of an open curve must be partners. */
  int last = MAX (count - 1, 0);
  int least = curve->closed ? 0 : last;

  for (int pivot = last; pivot >= least; pivot--)
    if (is_pivot (curve, pivot, &mirror))
      return pivot;
  return BT_NO_PIVOT;
}

BtNode
bt_axis_partner (BtNode node, BtAxis axis)
{
  BtAffine mirror = bt_axis_mirror (axis);

  bt_node_transform (&node, &mirror);
  bt_node_reverse (&node);
  return node;
}

void
bt_axis_snap_node (BtNode *node, BtAxis axis)
{
  BtVec across = bt_left_perp (bt_direction_in_degrees (axis.angle));
  bool runs_left = bt_dot (bt_direction_in_degrees (node->tangent), across) > 0;

  node->point = bt_add_scaled (node->point, across, -bt_axis_distance (axis, node->point));
  if (node->has_tangent)
    node->tangent = remainder (axis.angle + (runs_left ? 90 : -90), 360);
}

void
bt_axis_mirror_side (BtNode *node, BtAxis axis, BtSide leader)
{
  BtNode partner = bt_axis_partner (*node, axis);
  BtSide follower = bt_other_side (leader);

  node->has_side_tangent[follower] = partner.has_side_tangent[follower];
  node->side_tangents[follower] = partner.side_tangents[follower];
}

static void
follow (BtCurve *curve, int pivot, const bool *changed, int leader)
{
  int count = bt_curve_node_count (curve);
  double leading_side = leader == BT_NO_NODE ? 1 : bt_symmetry_distance (curve, leader);

  for (int i = 0; i < count; i++) {
    int partner = bt_wrap (pivot - i, count);
    BtNode *node = bt_curve_edit_node (curve, i);
    BtNode *other = bt_curve_edit_node (curve, partner);
    bool yields = partner != i && i != leader && changed[partner] &&
                  (partner == leader || bt_symmetry_distance (curve, i) * leading_side < 0);
    BtNode before = *other;

    if (!changed[i] || yields)
      continue;
    if (partner == i)
      bt_axis_snap_node (node, curve->symmetry);
    else
      bt_curve_set_node (curve, partner, bt_axis_partner (*node, curve->symmetry));

    /* An allowance belongs to the edge that leaves the node. */
    other->has_allowance = before.has_allowance;
    other->allowance = before.allowance;
    /* The mirrored span starts one node earlier. */
    other->span = before.span;
    bt_curve_edit_node (curve, bt_wrap (partner - 1, count))->span = node->span;
  }
}

static bool
same_on_side (const BtNode *a, const BtNode *b, BtSide side)
{
  return a->has_side_tangent[side] == b->has_side_tangent[side] &&
         (!a->has_side_tangent[side] || a->side_tangents[side] == b->side_tangents[side]);
}

void
bt_symmetry_change (BtCurve *curve, const bool *chosen, int leader, BtNodeFunc change,
                    gconstpointer data)
{
  int count = bt_curve_node_count (curve);
  int pivot = bt_symmetry_pivot (curve);
  g_autoptr (BtCurve) controls = bt_curve_nodes_are_controls (curve) ? bt_curve_copy (curve) : NULL;

  for (int i = 0; i < count; i++) {
    if (!chosen[i])
      continue;

    BtNode *node = bt_curve_edit_node (curve, i);
    BtNode before = *node;

    change (node, data);
    if (pivot != BT_NO_PIVOT && bt_wrap (pivot - i, count) == i)
      bt_axis_mirror_side (node, curve->symmetry,
                           same_on_side (node, &before, BT_SIDE_IN) ? BT_SIDE_OUT : BT_SIDE_IN);
  }
  if (pivot != BT_NO_PIVOT)
    follow (curve, pivot, chosen, leader);
  if (controls)
    bt_curve_keep_smooth (curve, controls);
}

void
bt_symmetry_pair_up (const BtCurve *curve, int pivot, bool *flags)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    flags[i] |= flags[bt_wrap (pivot - i, bt_curve_node_count (curve))];
}

/* Whether a node on this side should come first, in a span that crosses the axis before `index`. */
static bool
comes_first (const BtCurve *curve, int index, double side)
{
  for (int i = index - 1; i >= index - 2 && bt_curve_node_count (curve) > 0; i--)
    if (bt_symmetry_distance (curve, i) != 0)
      return bt_symmetry_distance (curve, i) * side > 0;
  return true;
}

static bool
is_meant_for_axis (const BtCurve *curve, int index, double distance, double snap)
{
  double neighbour =
      bt_curve_node_count (curve) > 0 ? fabs (bt_symmetry_distance (curve, index - 1)) : 0;

  return distance <= CLAMP (neighbour / WIDER_SNAP, snap, WIDER_SNAP * snap);
}

int
bt_symmetry_insert (BtCurve *curve, int pivot, int index, BtNode node, double snap)
{
  int count = bt_curve_node_count (curve);
  int mirrored = curve->closed && count > 0 ? bt_wrap (pivot - index, count) + 1 : count - index;
  double side = bt_axis_distance (curve->symmetry, node.point);
  bool crosses = count == 0 || bt_wrap (mirrored - index, curve->closed ? count : G_MAXINT) == 0;

  if (crosses && is_meant_for_axis (curve, index, fabs (side), snap)) {
    bt_axis_snap_node (&node, curve->symmetry);
    bt_curve_insert_node (curve, index, node);
    return index;
  }

  /* A node that is placed on the other side continues that half. */
  bool swapped =
      crosses
          ? !comes_first (curve, index, side)
          : side * (bt_symmetry_distance (curve, index - 1) + bt_symmetry_distance (curve, index)) <
                0;
  BtNode partner = bt_axis_partner (node, curve->symmetry);
  int second = crosses ? index + 1 : mirrored + (mirrored >= index);

  bt_curve_insert_node (curve, index, swapped ? partner : node);
  bt_curve_insert_node (curve, second, swapped ? node : partner);
  return swapped ? second : index + (second <= index);
}

bool
bt_symmetry_can_merge (const BtCurve *curve, int node, double snap)
{
  int count = bt_curve_node_count (curve);
  int pivot = bt_symmetry_pivot (curve);

  if (pivot == BT_NO_PIVOT || count < 4 || fabs (bt_symmetry_distance (curve, node)) > snap)
    return false;

  int apart = ABS (bt_wrap (pivot - node, count) - node);

  return apart == 1 || (curve->closed && apart == count - 1);
}

void
bt_symmetry_merge (BtCurve *curve, int node)
{
  int count = bt_curve_node_count (curve);
  int partner = bt_wrap (bt_symmetry_pivot (curve) - node, count);
  g_autofree bool *removed = g_new0 (bool, count);
  BtId id = bt_curve_node (curve, node)->id;

  removed[partner] = true;
  bt_curve_remove_nodes (curve, removed);

  int index = bt_curve_find_node (curve, id, node);
  BtNode *merged = bt_curve_edit_node (curve, index);

  bt_axis_snap_node (merged, curve->symmetry);
  bt_axis_mirror_side (merged, curve->symmetry,
                       partner == bt_wrap (node + 1, count) ? BT_SIDE_IN : BT_SIDE_OUT);
}
