/* A decoded image, with smaller copies so that it is quick and smooth at any zoom (Williams,
 * "Pyramidal parametrics", 1983). */
#pragma once

#include "model/bt-document.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

typedef struct BtMipmap BtMipmap;

/* Decodes the bytes of a raster image file, and turns it as its metadata says. A very large one is
 * scaled down. Free it with bt_mipmap_free(). NULL if it is damaged, too large or a vector drawing,
 * with a translated error that says what to do. */
BtMipmap *bt_mipmap_decode (GBytes *bytes, GError **error);
void bt_mipmap_free (BtMipmap *mipmap);

/* Where a reference image with these pixels lies, in document units. */
BtBox bt_mipmap_box (const BtMipmap *mipmap, const BtReferenceImage *reference_image);

/* Draws it there, in the view's pixels, with its own opacity times `alpha`. At extreme zoom it
 * draws nothing. */
void bt_mipmap_draw (const BtMipmap *mipmap, cairo_t *cr, const BtView *view,
                     const BtReferenceImage *reference_image, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMipmap, bt_mipmap_free)
