/* What must be drawn again when one frame follows another. */
#pragma once

#include "canvas/bt-frame.h"

/* A box, in pixels, outside which bt_draw_scene() looks the same for both. It is empty if nothing
 * changed, and the whole view unless the change is a drag of a few nodes. Scenes, palettes and
 * mipmaps are compared by address. The overlays are not used. */
BtBox bt_frame_damage (const BtFrame *old, const BtFrame *frame);
