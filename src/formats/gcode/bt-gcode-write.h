/* G-code that GRBL and LinuxCNC both take: lines, arcs and helices in millimetres, with the top of
 * the stock at Z 0. */
#pragma once

#include "bt-format-options.h"

/* As a BtFormat's `write`. It fails if bt-program.h finds a fault, or a depth or the feed is
 * missing. */
GBytes *bt_gcode_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
