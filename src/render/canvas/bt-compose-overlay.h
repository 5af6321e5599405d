/* The upper half of the canvas, which follows the pointer. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws the handles and all that the frame's overlay holds, and leaves the rest clear. */
void bt_draw_overlay (cairo_t *cr, const BtFrame *frame);
