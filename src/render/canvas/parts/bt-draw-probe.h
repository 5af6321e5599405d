/* The read-out under the pointer. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws the type and radius at the overlay's probe, its osculating circle, and the rest of the
 * conic that its segment lies on. The overlay must have a probed curve. */
void bt_draw_probe (cairo_t *cr, const BtFrame *frame);
