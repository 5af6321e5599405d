/* A cutter's moves, seen from above, for white paper. */
#pragma once

#include "primitives/bt-cairo.h"

/* Draws an array of BtMove: cuts solid, rapid moves dashed, and a dot wherever the tool goes down.
 * User space is the moves' own, and `pixel` is the length of one in it. */
void bt_draw_toolpath (cairo_t *cr, const GArray *moves, double pixel);
