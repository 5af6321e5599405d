/* A decoded image, with smaller copies so that it is quick and smooth at any zoom. */
#pragma once

#include "model/bt-document.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

typedef struct BtMipmap BtMipmap;

/* The error says what is wrong and what to do. */
BtMipmap *bt_mipmap_decode (GBytes *bytes, GError **error);
void bt_mipmap_free (BtMipmap *mipmap);

/* Where a backdrop with this picture lies in the document. */
BtBox bt_mipmap_box (const BtMipmap *mipmap, const BtReferenceImage *reference_image);
void bt_mipmap_draw (const BtMipmap *mipmap, cairo_t *cr, const BtView *view,
                     const BtReferenceImage *reference_image, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMipmap, bt_mipmap_free)
