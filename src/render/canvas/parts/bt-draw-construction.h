/* How a curve was built. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws its control polygons, and the points that its algorithm added. */
void bt_draw_construction (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);
