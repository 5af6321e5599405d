/* PNG on white, with its resolution recorded so that it prints at true size. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_write(). The tolerance follows from the resolution. Fails if there would be too many
 * pixels. */
GBytes *bt_png_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
