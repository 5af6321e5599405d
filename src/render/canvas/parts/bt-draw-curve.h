/* A curve's stroke, colours and comb. */
#pragma once

#include "canvas/bt-frame.h"

/* Draws one of the scene's curves. Only the active one gets a comb and colours. */
void bt_draw_curve (cairo_t *cr, const BtFrame *frame, int curve);

/* Strokes `path` so that it looks smooth in this view. `measures` must be its own. */
void bt_draw_outline (cairo_t *cr, const BtView *view, const BtPath *path,
                      const BtMeasures *measures, BtColour colour, double width);
