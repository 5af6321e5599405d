#pragma once

#include "pictures/bt-mipmap.h"

#include <gtk/gtk.h>

/* A picture with what was found in it, on which the pointer and the keys draw strokes. It emits
 * "changed" as they do, and "clicked" with a point and how near to it counts. All is in the pixels
 * of the picture's raster. */
#define BT_TYPE_STROKE_PAD (bt_stroke_pad_get_type ())
G_DECLARE_FINAL_TYPE (BtStrokePad, bt_stroke_pad, BT, STROKE_PAD, GtkDrawingArea)

/* Once, before it is shown. */
void bt_stroke_pad_show (BtStrokePad *self, const BtMipmap *picture);

/* What was found: an array of arrays of BtPolyline, of which it takes a reference. */
void bt_stroke_pad_set_found (BtStrokePad *self, GPtrArray *found);

/* What the next strokes run over. The secondary button draws the other kind. */
void bt_stroke_pad_set_mark (BtStrokePad *self, BtMark mark);

/* Of BtStroke, with the one that is being drawn. The pad owns it. */
const GArray *bt_stroke_pad_strokes (BtStrokePad *self);

/* Takes back the last stroke, if there is one. */
void bt_stroke_pad_undo (BtStrokePad *self);
