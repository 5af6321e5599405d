/* Keeping a view on the drawing. */
#pragma once

#include "pictures/bt-mipmap.h"
#include "solved/bt-scene.h"

/* Shows all visible curves and nodes, and the reference image unless `mipmap` is NULL. */
void bt_view_fit_scene (BtView *view, const BtScene *scene, const BtMipmap *mipmap);

/* Keeps what is on the screen as it is, when the document's unit has changed. */
void bt_view_convert (BtView *view, BtUnit from, BtUnit to);
