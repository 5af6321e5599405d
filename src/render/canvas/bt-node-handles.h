/* The handles of the one selected node, and what it means to drag them. There must be such a node.
 */
#pragma once

#include "canvas/bt-frame.h"
#include "canvas/bt-handle.h"

/* Appends them to an array of BtHandle. */
void bt_node_handles_add (GArray *handles, const BtFrame *frame);

/* The curvature, per document unit, that the curvature handle means when it is so
 * many pixels to the right of travel. */
double bt_handle_curvature (const BtFrame *frame, double pixels);

/* The weight that the weight handle means at this pixel. */
double bt_handle_weight (const BtFrame *frame, BtVec pixel);

/* The radius, in the document's unit, that the fillet handle means at this pixel; 0 for none. */
double bt_handle_fillet (const BtFrame *frame, BtVec pixel);
