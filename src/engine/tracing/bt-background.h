/* What the things in a picture lie on, such as paper, as it looks under the picture's light. It is
 * the plain area that has most of the picture's border. */
#pragma once

#include "tracing/bt-raster.h"

/* How each pixel differs from the background there. */
typedef struct {
  BtGreyMap *amount;             /* in levels of 255, and as if the light were even */
  double noise;                  /* the usual amount of the background itself */
  double light;                  /* the background's usual brightness */
  BtGreyMap *shades[BT_COLOURS]; /* the pixel as a share of the background; NULL unless asked for */
} BtInk;

/* Clear the result with bt_ink_clear(). */
BtInk bt_ink_of (const BtRaster *raster, bool with_shades);
void bt_ink_clear (BtInk *ink);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtInk, bt_ink_clear)
