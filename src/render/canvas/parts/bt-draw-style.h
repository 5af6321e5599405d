/* A curve's fill and stroke, as its style has them. */
#pragma once

#include "canvas/bt-frame.h"

/* Fills the part that one of the scene's curves belongs to, if it has a fill. Unless the drawing is
 * shown alone, the fill is pale, so that grid, comb and other curves show through. */
void bt_draw_fill (cairo_t *cr, const BtFrame *frame, int curve);

/* Strokes one of the scene's curves. The active one gets only a band of its style's colour, to lie
 * under its own line; a plain one gets none. */
void bt_draw_stroke (cairo_t *cr, const BtFrame *frame, int curve);

/* How wide that is, in pixels. */
double bt_frame_stroke_width (const BtFrame *frame, int curve);
