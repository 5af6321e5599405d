/* The two layers of the canvas that do not depend on the pointer. Both need a context as for
 * bt_pixels_open(), and neither uses the frame's overlay. */
#pragma once

#include "canvas/bt-frame.h"

/* Paints the whole clip: the paper, the grid, the reference image and the curves that are not
 * active. When the drawing is shown alone, this is all of it. */
void bt_draw_backdrop (cairo_t *cr, const BtFrame *frame);

/* Whether there is no more to it than paper and grid, which are quicker drawn than copied. */
bool bt_backdrop_is_bare (const BtFrame *frame);

/* Draws the active curve over that, with all that is shown of it. */
void bt_draw_foreground (cairo_t *cr, const BtFrame *frame);
