/* STEP, as in ISO 10303-214, in millimetres. Each flat outline is an exact face with its holes.
 * Open curves, curves in space and offsets are edges. */
#pragma once

#include "bt-format-options.h"
#include "solved/bt-scene.h"

/* As bt_format_write(). It never fails. */
GBytes *bt_step_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
