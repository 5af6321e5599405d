/* Walks the chunks of a PNG, or the segments of a JPEG. It takes any bytes, however damaged. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
  BT_PICTURE_OTHER,
  BT_PICTURE_PNG,
  BT_PICTURE_JPEG
} BtPictureKind;

/* JPEG's markers. Those from JFIF's on are for applications and comments, and hold no pixels. */
enum {
  BT_JPEG_JFIF = 0xe0,
  BT_JPEG_EXIF = 0xe1,
  BT_JPEG_PROFILE = 0xe2,
  BT_JPEG_ADOBE = 0xee,
};

typedef struct {
  gsize start, end;   /* of all of it, in the file; a block that is cut short ends with the file */
  const guint8 *data; /* its content, within the file */
  gsize length;
  char type[5]; /* of a PNG's chunk */
  int marker;   /* of a JPEG's segment */
  bool is_last; /* it marks the end of the picture */
} BtPictureBlock;

/* By the first bytes. */
BtPictureKind bt_picture_kind (GBytes *bytes);

/* Moves `block`, which is all zero at first, on to the next. False, with `block` unchanged, if
 * there is none. A JPEG's compressed pixels lie between its segments. */
bool bt_picture_next_block (GBytes *bytes, BtPictureBlock *block);

/* Whether its content starts with this text. */
bool bt_picture_block_is_named (const BtPictureBlock *block, const char *name);

/* The number in so many bytes, the highest first. */
gsize bt_big_endian (const guint8 *data, int size);
