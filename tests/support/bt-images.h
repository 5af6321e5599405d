/* Looking at 32-bit Cairo images. */
#pragma once

#include "primitives/bt-cairo.h"

/* Premultiplied ARGB. */
guint32 image_pixel (cairo_surface_t *image, int x, int y);

/* The most that any channel of `part` differs from `whole`, with its corner at this pixel. */
int image_difference (cairo_surface_t *part, cairo_surface_t *whole, int x, int y);
