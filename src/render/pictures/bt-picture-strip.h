/* Takes out of a picture's file all that is not needed to show it: the place, the author, the
 * camera, thumbnails, comments, and whatever follows its end. No pixel changes. */
#pragma once

#include "model/bt-model.h"

/* Replaces the image's `data`, unless that has nothing to lose, and moves the way it is turned into
 * its `orientation`. A JPEG or PNG is not encoded again. Any other kind becomes a PNG; if that
 * cannot be decoded here, it stays as it is. */
void bt_reference_image_strip (BtReferenceImage *image);
