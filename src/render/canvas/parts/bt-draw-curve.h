/* A curve's stroke, colours and comb. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws the frame's active curve, with its comb and colours if those are shown. */
void bt_draw_active_curve (cairo_t *cr, const BtFrame *frame, const BtOutline *outline);

/* Strokes `path` so that it looks smooth in this view. `measures` must be its own. */
void bt_draw_outline (cairo_t *cr, const BtView *view, const BtPath *path,
                      const BtMeasures *measures, BtColour colour, double width);
