/* A decoded image, with smaller copies so that it is quick and smooth at any zoom. */
#pragma once

#include "model/bt-document.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

typedef struct BtPicture BtPicture;

/* The error says what is wrong and what to do. */
BtPicture *bt_picture_decode (GBytes *bytes, GError **error);
void bt_picture_free (BtPicture *picture);

/* Where a backdrop with this picture lies in the document. */
BtBox bt_picture_box (const BtPicture *picture, const BtBackdrop *backdrop);
void bt_picture_draw (const BtPicture *picture, cairo_t *cr, const BtView *view,
                      const BtBackdrop *backdrop, double alpha);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPicture, bt_picture_free)
