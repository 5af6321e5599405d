/* Adding and removing nodes, so that shaped spans and given knots stay in step with them. */
#pragma once

#include "model/bt-curve.h"

/* The node gets `index`, from 0 to the count. Both parts of its span keep that one's shape. */
void bt_curve_insert_node (BtCurve *curve, int index, BtNode node);

/* `removed` has a flag for each node. Given knots are dropped if none can be spared. */
void bt_curve_remove_nodes (BtCurve *curve, const bool *removed);
