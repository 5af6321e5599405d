#pragma once

#include "canvas/bt-frame.h"

/* The notches of all curves, and the labels. */
void bt_draw_markings (cairo_t *cr, const BtFrame *frame);
