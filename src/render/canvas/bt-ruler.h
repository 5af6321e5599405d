/* A ruler along the top or the left of a view. */
#pragma once

#include "canvas/bt-frame.h"

#define BT_RULER_SIZE 20

/* `axis` is 0 along the top, and 1 down the side. */
void bt_draw_ruler (cairo_t *cr, const BtFrame *frame, int axis);
