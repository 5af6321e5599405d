#pragma once

#include "tracing/bt-polyline.h"

/* Getting a traced line ready to be faired. Lengths are in the line's unit. */

/* Gives the line back the corners that blur has rounded as far as `rounding` from each, and marks
 * them. Between them, points are averaged into ones that are about `spacing` apart. Returns an
 * array of BtNode; free it with g_array_unref(). */
GArray *bt_sharpen (const BtPolyline *line, double rounding, double spacing);
