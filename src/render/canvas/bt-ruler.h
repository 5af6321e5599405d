/* A ruler along the top or the left of a view. */
#pragma once

#include "canvas/bt-frame.h"

/* Its thickness, in pixels. */
#define BT_RULER_SIZE 20

/* Draws ticks and numbers in document units, and marks the pointer, on no background. `axis` is 0
 * along the top, and 1 down the side, which leaves the axes of `cr` swapped. */
void bt_draw_ruler (cairo_t *cr, const BtFrame *frame, int axis);
