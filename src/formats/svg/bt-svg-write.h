/* SVG at true size, written directly: Cairo's surface would round coordinates and lose names. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_write(). The tolerance must be above 0. It never fails. */
GBytes *bt_svg_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
