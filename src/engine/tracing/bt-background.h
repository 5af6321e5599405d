#pragma once

#include "tracing/bt-raster.h"

/* What the things in a picture lie on, such as paper, as it looks under the picture's light. */

/* Returns how much each pixel differs from the background there, in levels of 255 and as if the
 * light were even: its ink. It sets `noise` to the usual ink of the background itself. The
 * background is the plain area that has most of the picture's border. Free the map with
 * bt_grey_map_free(). */
BtGreyMap *bt_ink_of (const BtRaster *raster, double *noise);
