/* Nodes, and the warnings that belong to them. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws the nodes of one of the scene's curves, smaller and fewer where they crowd. A locked curve
 * shows none, and one that is not active only those that are selected, or all if it has no line. */
void bt_draw_nodes (cairo_t *cr, const BtFrame *frame, int curve);

/* Draws one node, at `size` times the usual. */
void bt_draw_node (cairo_t *cr, const BtFrame *frame, BtNodeIndex index, double size);

/* Draws a badge beside each node that has a warning, unless it would cover the one before. */
void bt_draw_warnings (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);
