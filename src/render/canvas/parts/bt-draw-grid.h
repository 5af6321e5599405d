/* What everything else is drawn on. */
#pragma once

#include "canvas/bt-frame.h"

/* Replaces all within the clip by the paper and, if it is shown, the grid. */
void bt_draw_paper (cairo_t *cr, const BtFrame *frame);
