/* Vector PDF at true size, on one page or tiled over sheets of paper. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_write(). Fails if the page would be too large, or the sheets more than BT_MAX_PAGES.
 */
GBytes *bt_pdf_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
