/* Points at even distances along each curve. A closed curve repeats its first. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_write(). Numbers are in the document's unit. Fails if there would be more than
 * BT_MAX_NODES points. */
GBytes *bt_csv_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
