#pragma once

#include "bt-format-options.h"

/* Traces a PNG or a JPEG, as bt_format_read() says. The origin is the lower left corner of the
 * picture, or of the sheet that it shows. */
BtDocument *bt_picture_read (GBytes *bytes, const BtReadOptions *options, GError **error);
