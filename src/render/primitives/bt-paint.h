/* Fills and strokes of exact paths in a view, for what bt-pixels.h cannot draw: areas, dashes and
 * wide lines. They hold at any zoom, and do not depend on the clip. Lengths are in pixels. */
#pragma once

#include "model/bt-style.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

/* A wider stroke is drawn this wide, by when it all but fills the view. */
#define BT_WIDEST_STROKE 1000.0

/* Adds a closed path to the current one, to be filled. Outside the clip its outline is not true. */
void bt_paint_add_area (cairo_t *cr, const BtView *view, const BtPath *path);

/* Fills the current path by the even-odd rule, and clears it. */
void bt_paint_fill (cairo_t *cr, BtColour colour);

/* Strokes a path, whose own `measures` are given. It is solid if the dashes' period is 0, and then
 * those may be NULL. */
void bt_paint_stroke (cairo_t *cr, const BtView *view, const BtPath *path,
                      const BtMeasures *measures, BtColour colour, double width, BtDashes dashes);
