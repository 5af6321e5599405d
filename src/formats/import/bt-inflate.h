/* Files that are compressed with gzip, as svgz is. */
#pragma once

#include <glib.h>

#define BT_GZIP_SIGNATURE "\x1f\x8b"

/* What the bytes hold, or the bytes themselves if they are not compressed; unref it. Fails with a
 * BT_FORMAT_ERROR if they are damaged, or would grow too large. */
GBytes *bt_inflate (GBytes *bytes, GError **error);
