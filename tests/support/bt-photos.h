#pragma once

#include "bt-check.h"
#include "pictures/bt-picture.h"

/* Made-up pictures, whose true shapes are known. */

/* Black on white, in a picture of this size with y up. Destroy the context. */
cairo_t *drawing_new (int width, int height);

/* Adds a curve to the current path, as a fine polygon. */
void drawing_add (cairo_t *cr, const BtOutline *outline);

/* The file of a drawing or a photo; `type` is "png", "jpeg" or "tiff". Unref it. */
GBytes *picture_file (cairo_surface_t *surface, const char *type);

/* The same JPEG, with an Exif block that gives this orientation. Unref it. */
GBytes *with_orientation (GBytes *jpeg, int orientation);

/* In mm, on an A4 sheet that lies on its side. */
BtOutline *photographed_sole (void);

/* Where that sheet is in a photo of this width. */
BtQuadrilateral photographed_corners (int width);

/* The sole on the sheet on a table, in perspective, with blur, noise and uneven light. Its height
 * is three quarters of its width. Destroy it. */
cairo_surface_t *photo_new (int width);

/* The same of any array of BtOutline, in mm. */
cairo_surface_t *photo_of (int width, const GPtrArray *outlines);
