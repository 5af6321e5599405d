/* One curve of a document: its nodes, and how to draw through them. bt-model.h has its members.
 *
 * A curve that anyone else holds is const. So the same pointer means the same shape, undo steps
 * share what they did not change, and another thread can solve one without a lock. Indices of nodes
 * must be in range. */
#pragma once

#include "model/bt-curve-options.h"

/* Changes one node, but not its id. */
typedef void (*BtNodeFunc) (BtNode *node, gconstpointer data);

/* Each makes a curve that the caller may change, and must release with bt_curve_unref(). A new one
 * is an open conic spline with no nodes. In a copy, the nodes keep their ids. */
BtCurve *bt_curve_new (const char *name);
BtCurve *bt_curve_copy (const BtCurve *curve);

/* A copy without the nodes, and so without their symmetry and notches. */
BtCurve *bt_curve_copy_settings (const BtCurve *curve);

/* Any thread may call these. */
const BtCurve *bt_curve_ref (const BtCurve *curve);
void bt_curve_unref (const BtCurve *curve);

/* Gives up a reference for one to an equal curve that nobody else holds: the same, or a copy. */
BtCurve *bt_curve_make_writable (const BtCurve *curve);

/* Whether the two would be saved alike. */
bool bt_curve_equal (const BtCurve *a, const BtCurve *b);
bool bt_node_equal (const BtNode *a, const BtNode *b);

/* Copies the name, which may be the curve's own. */
void bt_curve_set_name (BtCurve *curve, const char *name);

/* Likewise the name of its part, which may be NULL. */
void bt_curve_set_part (BtCurve *curve, const char *part);

/* Puts its rings on the other side, for an open curve that is reversed or mirrored. */
void bt_curve_flip_offsets (BtCurve *curve);

/* Whether any node has an allowance; and whether that or its offsets ask for a ring. */
bool bt_curve_has_allowances (const BtCurve *curve);
bool bt_curve_has_offsets (const BtCurve *curve);

/* The first takes away its rings, and with them what the second does. */
void bt_curve_clear_offsets (BtCurve *curve);
void bt_curve_clear_allowances (BtCurve *curve);

void bt_curve_clear_fillets (BtCurve *curve);

/* Makes it an ordinary curve, of whatever nodes it has. */
void bt_curve_drop_link (BtCurve *curve);

/* Adds a notch so far after a node, which for a link is one of its outline's. It is valid until
 * notches are added or removed. */
BtNotch *bt_curve_add_notch (BtCurve *curve, int node, double distance);

/* Each adds a node with a new id, and changes nothing else; bt-curve-nodes.h keeps knots in step.
 */
void bt_curve_append (BtCurve *curve, BtNode node);
void bt_curve_add_at (BtCurve *curve, int index, BtNode node);

/* Appends a node of another curve, with whatever unknown members it has. */
void bt_curve_append_from (BtCurve *curve, const BtCurve *other, int index);

/* Changes all of a node but its id. */
void bt_curve_set_node (BtCurve *curve, int index, BtNode node);

/* Keeps only the first `count` nodes. */
void bt_curve_truncate (BtCurve *curve, int count);

/* Keeps only the nodes at these indices, in this order. None may be listed twice. */
void bt_curve_rearrange (BtCurve *curve, const int *indices, int count);

/* Keeps only `count` nodes from `first` on, round the seam if need be. */
void bt_curve_keep_run (BtCurve *curve, int first, int count);

/* The index of the node with this id, or BT_NO_NODE. It is quickest if that is near `hint`. */
int bt_curve_find_node (const BtCurve *curve, BtId id, int hint);

/* A node's unknown members, as in BtUnknownMembers; the curve owns the text. */
const char *bt_curve_node_unknown (const BtCurve *curve, int index);
void bt_curve_set_node_unknown (BtCurve *curve, int index, const char *members);

/* What an algorithm takes. It points into the curve. */
BtSolveInput bt_curve_input (const BtCurve *curve);

/* Solves it without its fillets, so that its spans are whole. Free it with bt_solution_free(). */
BtSolution *bt_curve_solve_sharp (const BtCurve *curve);

/* Whether any node's z is not 0. */
bool bt_curve_has_height (const BtCurve *curve);

/* About how many bytes it takes. */
gsize bt_curve_memory (const BtCurve *curve);

static inline int
bt_curve_node_count (const BtCurve *curve)
{
  return (int) curve->nodes->len;
}

/* Each is valid until nodes are added or removed. */
static inline const BtNode *
bt_curve_node (const BtCurve *curve, int index)
{
  return &g_array_index (curve->nodes, BtNode, index);
}

static inline BtNode *
bt_curve_edit_node (BtCurve *curve, int index)
{
  return &g_array_index (curve->nodes, BtNode, index);
}

/* Of the span that leaves a node. The index goes round the seam. */
static inline BtSpanShape
bt_curve_span (const BtCurve *curve, int index)
{
  return bt_curve_node (curve, bt_wrap (index, bt_curve_node_count (curve)))->span;
}

static inline const BtNotch *
bt_curve_notch (const BtCurve *curve, int index)
{
  return &g_array_index (curve->notches, BtNotch, index);
}

static inline BtNotch *
bt_curve_edit_notch (BtCurve *curve, int index)
{
  return &g_array_index (curve->notches, BtNotch, index);
}

/* The index of a notch's node. Within an edit that may be gone, and then it is BT_NO_NODE. */
static inline int
bt_curve_notch_node (const BtCurve *curve, int index)
{
  BtId id = bt_curve_notch (curve, index)->node;

  return bt_curve_find_node (curve, id, (int) id - 1);
}

/* Whether a span arrives at the node, or leaves it: only the ends of an open curve lack one. */
static inline bool
bt_curve_node_has_side (const BtCurve *curve, int index, BtSide side)
{
  return curve->closed || index != (side == BT_SIDE_IN ? 0 : bt_curve_node_count (curve) - 1);
}

/* Whether the node is a sharp corner between two spans. */
static inline bool
bt_curve_has_inner_corner_at (const BtCurve *curve, int index)
{
  return bt_node_is_sharp (bt_curve_node (curve, index)) &&
         bt_curve_node_has_side (curve, index, BT_SIDE_IN) &&
         bt_curve_node_has_side (curve, index, BT_SIDE_OUT);
}

static inline bool
bt_curve_is_link (const BtCurve *curve)
{
  return curve->link.kind != BT_LINK_NONE;
}

/* Whether it is a straight guide, such as a ruler gives. */
static inline bool
bt_curve_is_ruled (const BtCurve *curve)
{
  return curve->guide && !curve->closed && bt_curve_node_count (curve) == 2;
}

/* Whether its nodes may be selected. */
static inline bool
bt_curve_is_editable (const BtCurve *curve)
{
  return !curve->hidden && !curve->locked;
}

/* Whether its rings go inward until nothing is left. */
static inline bool
bt_curve_is_pocket (const BtCurve *curve)
{
  return curve->offsets.distance != 0 && curve->offsets.fills && curve->closed;
}

/* From one ring to the next. A pocket is filled inward, whatever the sign that was given. */
static inline double
bt_curve_ring_step (const BtCurve *curve)
{
  return bt_curve_is_pocket (curve) ? -fabs (curve->offsets.distance) : curve->offsets.distance;
}

/* The signed distance of a ring, counted from 0. */
static inline double
bt_curve_ring_distance (const BtCurve *curve, int ring)
{
  double step = bt_curve_ring_step (curve);
  double first = bt_curve_is_pocket (curve) ? -fabs (curve->offsets.first) : curve->offsets.first;

  return curve->offsets.has_first ? first + ring * step : (ring + 1) * step;
}

/* As many as a pocket within these bounds could have, and at least 1. It may be beyond any int. */
static inline double
bt_curve_rings_to_fill (const BtCurve *curve, BtBox bounds)
{
  double deepest = fmin (bt_box_size (bounds).x, bt_box_size (bounds).y) / 2;
  double beyond_first = fmax (deepest + bt_curve_ring_distance (curve, 0), 0);

  return 1 + floor (beyond_first / fabs (curve->offsets.distance));
}

/* A group is the curves that have one part's name. Its open ones are moved and copied with that
 * part, and have no share in its area, style or offsets. */
static inline bool
bt_curves_share_group (const BtCurve *a, const BtCurve *b)
{
  return a->guide == b->guide && a->part && g_strcmp0 (a->part, b->part) == 0;
}

/* Whether the two are closed curves of one named part. */
static inline bool
bt_curves_share_part (const BtCurve *a, const BtCurve *b)
{
  return a->closed && b->closed && bt_curves_share_group (a, b);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtCurve, bt_curve_unref)
