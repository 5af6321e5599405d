#pragma once

#include "bt-engine.h"
#include "pictures/bt-picture-blocks.h"

/* What a PNG, a JPEG or the start of a TIFF says about itself. Batten reads this on its own,
 * because loaders differ in whether they turn a picture, and round its resolution. */

typedef struct {
  BtPictureKind kind;
  int orientation;            /* as in Exif, from 1 to 8; or 0 if it gives none */
  BtVec pixel;                /* in mm, before any turning; or zero if it records no resolution */
  gsize exif_start, exif_end; /* the bytes of the block that has the orientation; both 0 for none */
  bool is_from_camera;        /* whose resolution means nothing, and so is not given */
  bool is_cut_short;
} BtPictureHeader;

/* Takes any bytes, however damaged. */
BtPictureHeader bt_picture_header_read (GBytes *bytes);
