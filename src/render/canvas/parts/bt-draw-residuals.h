/* How far a fit passes from its nodes. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws a line toward each node from its foot point, and circles the worst. It draws nothing unless
 * bt_has_residuals(). */
void bt_draw_residuals (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);
