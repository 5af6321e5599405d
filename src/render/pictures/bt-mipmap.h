/* A decoded image, with smaller copies so that it is quick and smooth at any zoom (Williams,
 * "Pyramidal parametrics", 1983). */
#pragma once

#include "model/bt-document.h"
#include "pictures/bt-picture.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

typedef struct BtMipmap BtMipmap;

/* Of an upright picture, which is cut to the sheet if that is present; and of a reference image,
 * which must have its data. Release each with bt_mipmap_unref(). They fail as in bt-picture.h. */
BtMipmap *bt_mipmap_new (const BtPicture *upright, const BtSheet *sheet, GError **error);
BtMipmap *bt_mipmap_decode (const BtReferenceImage *reference_image, GError **error);
BtMipmap *bt_mipmap_ref (const BtMipmap *mipmap);
void bt_mipmap_unref (BtMipmap *mipmap);

/* What it shows, at full size. The mipmap owns it. */
const BtPicture *bt_mipmap_picture (const BtMipmap *mipmap);

/* Where a reference image with these pixels lies, in document units. */
BtBox bt_mipmap_box (const BtMipmap *mipmap, const BtReferenceImage *reference_image);

/* Draws it there, in the view's pixels, with its own opacity times `alpha`. At extreme zoom it
 * draws nothing. */
void bt_mipmap_draw (const BtMipmap *mipmap, cairo_t *cr, const BtView *view,
                     const BtReferenceImage *reference_image, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMipmap, bt_mipmap_unref)
