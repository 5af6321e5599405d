/* The active curve's curvature against its arc length. A plot has its own pixels, `size` of them.
 */
#pragma once

#include "canvas/bt-frame.h"

/* Paints the whole clip, with a context as for bt_pixels_open(). With no curve to plot, it says
 * what would be there. */
void bt_draw_plot (cairo_t *cr, const BtFrame *frame, BtVec size);

/* The line across the plot at the overlay's probe; empty unless that is on the active curve. */
BtBox bt_plot_mark (const BtFrame *frame, BtVec size);

/* The location that the plot has at pixel `x`, or the nearer end. The curve must have a segment. */
BtPathLocation bt_plot_location (const BtOutline *outline, BtVec size, double x);
