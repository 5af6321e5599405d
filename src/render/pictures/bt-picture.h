#pragma once

#include "bt-engine.h"

#include <cairo.h>

/* A decoded picture, upright. It never changes, so any thread may use it. */

typedef struct {
  cairo_surface_t *surface; /* ARGB32; smaller than `size` if that is very large */
  BtVec size;               /* in the file's pixels, in which corners are given */
  BtVec pixel;              /* in mm, or zero if the file records no resolution */
  int orientation;          /* by which it was turned, as in Exif: from 1 to 8 */
} BtPicture;

/* In place of an orientation: */
enum {
  BT_ORIENTATION_UNSTORED = 0, /* a project has none; all but a PNG are turned as they say */
  BT_ORIENTATION_OF_FILE = -1, /* a new picture: it is turned as it says, and must be whole */
};

/* Decodes a raster image file. NULL if it is damaged, too large or a vector drawing, with a
 * translated error that says what to do. Release this and the next with bt_picture_unref(). */
BtPicture *bt_picture_decode (GBytes *bytes, int orientation, GError **error);

/* The same pixels in a PNG that says nothing else; unref it. It is yet to be turned by
 * `*orientation`. NULL if the picture cannot be decoded. */
GBytes *bt_picture_as_png (GBytes *bytes, int *orientation);

/* What lies within a sheet's corners, as seen from straight above. `aspect` is its height over its
 * width. NULL, with a translated error, if no rectangle could look so. */
BtPicture *bt_picture_rectified (const BtPicture *picture, const BtQuadrilateral *corners,
                                 double aspect, GError **error);

/* Fails as that does. */
bool bt_picture_check_sheet (const BtPicture *picture, const BtQuadrilateral *corners,
                             double aspect, GError **error);

/* Proposes the corners of a sheet of paper. False if it sees none. `aspect` may be 0. */
bool bt_picture_find_sheet (const BtPicture *picture, double aspect, BtQuadrilateral *corners);

/* The surface's pixels, valid for as long as the picture. */
BtRaster bt_picture_raster (const BtPicture *picture);

BtPicture *bt_picture_ref (const BtPicture *picture);
void bt_picture_unref (BtPicture *picture);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPicture, bt_picture_unref)
