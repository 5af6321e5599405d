/* Telling the objects in a photo from their shadows, and their holes from their print. */
#pragma once

#include "tracing/bt-marks.h"

/* Maps of one size, as shares of the background's brightness. */
typedef struct {
  const BtGreyMap *ink;
  BtGreyMap *const *shades; /* as from bt_ink_of() */
  double least_ink;         /* of a line that counts by itself */
  double caution;           /* 1 as a rule; with more, less is taken for an object */
} BtPhoto;

/* Marks what is surely an object or surely the sheet. Free the result. */
BtMarks *bt_photo_marks (const BtPhoto *photo);
