/* The grid behind the curves. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws lines bt_grid_step() apart, stronger ones at the next power of ten, and the axes. */
void bt_draw_grid (cairo_t *cr, const BtFrame *frame);
