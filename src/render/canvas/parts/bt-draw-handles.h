/* The handles of the active curve. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws all of bt_frame_handles(), and the weights of a fit's control points. */
void bt_draw_handles (cairo_t *cr, const BtFrame *frame);
