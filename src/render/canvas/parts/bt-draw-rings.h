/* A curve's offsets. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws its rings, and shades what its tool cannot clear; only in the top view. */
void bt_draw_rings (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);
