#pragma once

#include "canvas/bt-frame.h"

/* The lengths of edges: of the two that are compared, of the selected node's on a piece with an
 * allowance, and if they are shown, of all the active curve's. */
void bt_draw_edges (cairo_t *cr, const BtFrame *frame);
