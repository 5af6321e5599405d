/* A ruler along the top or the left of a view. */
#pragma once

#include "canvas/bt-frame.h"

/* Its thickness, in pixels. */
#define BT_RULER_SIZE 20

/* Draws ticks and numbers in document units, on no background, with a context as for
 * bt_pixels_open(). `axis` is 0 along the top, and 1 down the side, which leaves `cr` turned. */
void bt_draw_ruler (cairo_t *cr, const BtFrame *frame, int axis);

/* The line across it at the pointer; empty if that is elsewhere. */
BtBox bt_ruler_mark (const BtFrame *frame, int axis);
