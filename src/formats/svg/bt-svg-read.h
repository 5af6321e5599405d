/* Walks an SVG file as a renderer would, and keeps the outline of each shape that would show. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_read(). Each subpath becomes a curve in the options' unit, with y up from the page's
 * bottom left corner. Notes say what was left out. */
BtDocument *bt_svg_read (GBytes *bytes, const BtReadOptions *options, GError **error);
