/* DXF of the year 2000, the first with both splines and units. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_write(). Each curve goes on a layer of its name, in the options' flavour.
 * It never fails. */
GBytes *bt_dxf_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
