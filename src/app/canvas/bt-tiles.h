/* A frame as render nodes. The drawing is cut into tiles, and those that did not change are used
 * again, so that GTK neither uploads nor paints them. */
#pragma once

#include "canvas/bt-frame.h"
#include "canvas/bt-screen.h"

typedef struct BtTiles BtTiles;

/* Free them with bt_tiles_free(). */
BtTiles *bt_tiles_new (void);
void bt_tiles_free (BtTiles *tiles);

/* Appends the frame, with its overlay. */
void bt_tiles_snapshot (BtTiles *tiles, GtkSnapshot *snapshot, const BtFrame *frame,
                        const BtScreen *screen);
