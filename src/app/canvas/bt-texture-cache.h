/* A frame as render nodes. The drawing is cut into textures, and those that did not change are
 * used again, so that GTK neither uploads nor paints them. */
#pragma once

#include "canvas/bt-frame.h"

#include <gtk/gtk.h>

typedef struct BtMosaic BtMosaic;

BtMosaic *bt_mosaic_new (void);
void bt_mosaic_free (BtMosaic *mosaic);
void bt_mosaic_snapshot (BtMosaic *mosaic, GtkSnapshot *snapshot, const BtFrame *frame,
                         int density);
