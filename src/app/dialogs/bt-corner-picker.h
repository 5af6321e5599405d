#pragma once

#include "pictures/bt-mipmap.h"

#include <gtk/gtk.h>

/* A photo with four handles, for the pointer and the keys. It emits "changed" when one moves. */

#define BT_TYPE_CORNER_PICKER (bt_corner_picker_get_type ())
G_DECLARE_FINAL_TYPE (BtCornerPicker, bt_corner_picker, BT, CORNER_PICKER, GtkDrawingArea)

/* Once, before it is shown. Corners are in the photo's pixels. */
void bt_corner_picker_show (BtCornerPicker *self, const BtMipmap *photo,
                            const BtQuadrilateral *corners);
BtQuadrilateral bt_corner_picker_corners (BtCornerPicker *self);
