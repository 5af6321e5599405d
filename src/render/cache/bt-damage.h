/* What must be drawn again when one frame follows another. */
#pragma once

#include "canvas/bt-frame.h"

/* In pixels; empty if the drawings are the same. Their overlays do not count. */
BtBox bt_frame_damage (const BtFrame *old, const BtFrame *frame);
