/* The parts of a frame, for the files of this folder. */
#pragma once

#include "canvas/bt-frame.h"

void bt_draw_grid (cairo_t *cr, const BtFrame *frame);

/* With its comb and colours, if it is the active one. */
void bt_draw_curve (cairo_t *cr, const BtFrame *frame, int curve);

void bt_draw_rings (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved);

/* Adds a path to Cairo's as a line that looks smooth in this view. */
void bt_add_outline (cairo_t *cr, const BtView *view, const BtPath *path,
                     const BtMeasures *measures);

/* Joints below G², and the curve's features if they are shown. */
void bt_draw_marks (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved);

/* What the curve is like at the place that is pointed at. */
void bt_draw_probe (cairo_t *cr, const BtFrame *frame);

/* From the curve to each node of a fit. */
void bt_draw_residuals (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved);

void bt_draw_handles (cairo_t *cr, const BtFrame *frame);
void bt_draw_construction (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved);
void bt_draw_nodes (cairo_t *cr, const BtFrame *frame, int curve);
void bt_draw_node (cairo_t *cr, const BtFrame *frame, BtNodeIndex index, double growth);
void bt_draw_warnings (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved);
