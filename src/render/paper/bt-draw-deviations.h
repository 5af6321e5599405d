#pragma once

#include "geometry/bt-vec.h"
#include "primitives/bt-palette.h"

#include <cairo.h>

/* How far points lie from a curve, as a chart. */

/* A bar for each of an array of double, in a band from minus to plus the tolerance that fills this
 * size in pixels. */
void bt_draw_deviations (cairo_t *cr, const GArray *deviations, double tolerance, BtVec size,
                         const BtPalette *palette);
