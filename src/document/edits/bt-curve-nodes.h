/* Adding and removing nodes, so that straight spans and given knots stay in step with them. */
#pragma once

#include "model/bt-curve.h"

/* The node gets `index`, from 0 to the count. On a straight span it leaves two straight spans. */
void bt_curve_insert_node (BtCurve *curve, int index, BtNode node);

/* Refines a curve that bt_curve_given_nurbs() accepts at parameter `u`, keeping its shape. Returns
 * the changed node that is nearest to `point`. */
int bt_curve_insert_knot (BtCurve *curve, double u, BtVec point);

/* `removed` has a flag for each node. Given knots are dropped if none can be spared. */
void bt_curve_remove_nodes (BtCurve *curve, const bool *removed);
