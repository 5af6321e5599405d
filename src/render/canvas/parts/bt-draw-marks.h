/* Marks on the active curve. */
#pragma once

#include "canvas/bt-frame.h"

/* Marks its joints below G². With BT_SHOW_MARKS, in the top view, it also marks inflections, peaks
 * of curvature and the smallest radius. */
void bt_draw_marks (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);
