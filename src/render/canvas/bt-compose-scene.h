/* The lower half of the canvas, which does not depend on the pointer. */
#pragma once

#include "canvas/bt-frame.h"

/* Paints the whole clip: the background, the grid and the reference image, then the curves, with
 * the active one on top. The frame's overlay is not used. */
void bt_draw_scene (cairo_t *cr, const BtFrame *frame);
