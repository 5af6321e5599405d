/* What must be drawn again when one frame follows another. Scenes, palettes and mipmaps are
 * compared by address. The overlays are not used. */
#pragma once

#include "canvas/bt-frame.h"

/* Whether bt_draw_backdrop() is sure to draw the same for both. */
bool bt_frame_same_backdrop (const BtFrame *old, const BtFrame *frame);

/* For frames of the same backdrop: a box, in pixels, outside which bt_draw_foreground() looks the
 * same for both. It is empty if nothing changed, and the whole view unless the change is a drag of
 * a few nodes. */
BtBox bt_frame_damage (const BtFrame *old, const BtFrame *frame);
