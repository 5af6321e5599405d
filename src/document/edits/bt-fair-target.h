/* What a fairing is to stay near. Sparse nodes, as a hand places them, stand for the whole curve
 * through them, and that is followed. Nodes that were measured lie close and may be noisy, so the
 * curve between them counts only where they leave a gap. */
#pragma once

#include "edits/bt-fairing.h"

typedef struct {
  const BtCurve *curve;
  double tolerance;
  bool follows_shape;
  bool is_stretch;     /* only the chosen nodes may change */
  bool drops_own_keys; /* too many nodes have them for those to stay */

  bool may_shape; /* spans may get a fullness; true at first */

  /* Of BtNode. One that stands for a node of the curve has that one's index plus 1 as its id. */
  GArray *points;
  bool *held; /* for each point, whether it must stay */

  /* Private. */
  BtPath *outline; /* the curve from above, with its corners unrounded */
  bool *kept;      /* for each node of the curve */
  bool has_gaps;   /* between measured nodes, the outline says where the curve is meant to be */
  GArray *base;    /* the points before any strays were added */
  GArray *strays;  /* of BtNode: points of the outline that an attempt has missed */
} BtFairTarget;

/* Whether the nodes shape the curve one by one, and are no noise at this tolerance. */
bool bt_curve_has_sparse_nodes (const BtCurve *curve, double tolerance);

/* Clear it with bt_fair_target_clear(). It borrows the curve. */
BtFairTarget bt_fair_target_of (const BtCurve *curve, const BtFairing *fairing);
void bt_fair_target_clear (BtFairTarget *target);

/* Sets the distances of `faired`, whose curve was made of `nodes` as bt_fair() gave them. Where it
 * misses the outline, points are added for another attempt; it returns whether any were. */
bool bt_fair_target_measure (BtFairTarget *target, const GArray *nodes, BtFaired *faired);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFairTarget, bt_fair_target_clear)
