/* Live symmetry. A symmetric curve has all its nodes, like any other, so nothing else needs to
 * know.
 *
 * Node i mirrors node (pivot - i), counted round a closed curve. A node that mirrors itself is on
 * the axis. Find the pivot before an edit, while the curve is still symmetric, and pass it in
 * afterwards. */
#pragma once

#include "model/bt-curve.h"

#define BT_NO_PIVOT (-1)

/* BT_NO_PIVOT if symmetry is off, or the nodes are not in pairs. */
int bt_symmetry_pivot (const BtCurve *curve);

/* Rebuilds a curve from its longest run of nodes on the side of `leader` or, if that is BT_NO_NODE
 * or on the axis, on the side with more nodes. Nodes within `snap` of the axis go onto it, as do
 * those that only just miss it. */
void bt_symmetry_impose (BtCurve *curve, BtAxis axis, int leader, double snap);

/* Changes the `chosen` nodes. If the curve is symmetric, their partners follow; where both were
 * chosen, the one on the side of `leader`, which may be BT_NO_NODE, has its way. */
void bt_symmetry_change (BtCurve *curve, const bool *chosen, int leader, BtNodeFunc change,
                         gconstpointer data);

/* Inserts a node and its partner, or only the node if it is within about `snap` of a place where
 * the curve crosses the axis. Returns the node's index. */
int bt_symmetry_insert (BtCurve *curve, int pivot, int index, BtNode node, double snap);

/* Whether a node of a symmetric curve is within `snap` of the axis, and its partner is its
 * neighbour. If so, the second puts it onto the axis, and removes the partner. */
bool bt_symmetry_can_merge (const BtCurve *curve, int node, double snap);
void bt_symmetry_merge (BtCurve *curve, int node);

/* Flags the partner of each flagged node. */
void bt_symmetry_pair_up (const BtCurve *curve, int pivot, bool *flags);

/* The reflection in the axis. */
BtAffine bt_axis_mirror (BtAxis axis);

/* A node's mirror image, as it is travelled on the other half. */
BtNode bt_axis_partner (BtNode node, BtAxis axis);

/* Puts a node onto the axis, and any pinned tangent across it. */
void bt_axis_snap_node (BtNode *node, BtAxis axis);

/* For a corner on the axis: gives one side the mirror image of the other's tangent, or of its lack.
 */
void bt_axis_mirror_side (BtNode *node, BtAxis axis, BtSide leader);

/* Positive to the left of the axis. A node's index may go round the seam. */
double bt_axis_distance (BtAxis axis, BtVec point);
double bt_symmetry_distance (const BtCurve *curve, int node);
