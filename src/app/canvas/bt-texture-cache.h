/* A frame as render nodes. The drawing is cut into textures, and those that did not change are
 * used again, so that GTK neither uploads nor paints them. */
#pragma once

#include "canvas/bt-frame.h"

#include <gtk/gtk.h>

typedef struct BtTextureCache BtTextureCache;

/* Free it with bt_texture_cache_free(). */
BtTextureCache *bt_texture_cache_new (void);
void bt_texture_cache_free (BtTextureCache *cache);

/* Appends the frame. `density` is the device pixels to a pixel of the view. */
void bt_texture_cache_snapshot (BtTextureCache *cache, GtkSnapshot *snapshot, const BtFrame *frame,
                                int density);
