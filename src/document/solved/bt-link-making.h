/* Adding links to a document. */
#pragma once

#include "solved/bt-scene.h"

/* A link of so many of a scene's curves, with the style of the first, and its offsets too unless it
 * is an offset or a blend. Unref it. */
BtCurve *bt_link_new (const BtScene *scene, BtLinkKind kind, const int *sources, int count,
                      const char *name);
