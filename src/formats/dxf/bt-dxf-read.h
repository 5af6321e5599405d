/* Reads ASCII DXF: its sections, blocks and layers. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_read(). Entities that meet end to end become one curve, named after their layer. The
 * document has the file's unit, or else the options'. Notes say what was left out. */
BtDocument *bt_dxf_read (GBytes *bytes, const BtReadOptions *options, GError **error);
