/* The active curve's curvature against the length along it. */
#pragma once

#include "canvas/bt-frame.h"

void bt_draw_plot (cairo_t *cr, const BtFrame *frame, BtVec size);

/* The place that is pointed at, on top of the plot. */
void bt_draw_plot_probe (cairo_t *cr, const BtFrame *frame, BtVec size);

/* The place on a curve that a plot of this size has at `x`. */
BtPathLocation bt_plot_location (const BtSolvedCurve *solved, BtVec size, double x);
