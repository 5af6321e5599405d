#pragma once

#include "tracing/bt-figures.h"

/* The way that the pen took. */

/* The strokes that a figure is made of; one runs on where it crosses another. Returns an array of
 * BtPolyline in pixels, which is empty for a blob. Free it with g_ptr_array_unref(). */
GPtrArray *bt_centre_lines (const BtFigure *figure);
