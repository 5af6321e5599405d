#include "pictures/bt-picture-blocks.h"

#include <string.h>

#define PNG_SIGNATURE "\x89PNG\r\n\x1a\n"
#define JPEG_SIGNATURE "\xff\xd8\xff"

/* A PNG chunk has its length and its type before its data, and a checksum after. */
#define CHUNK_HEAD 8
#define CHUNK_TAIL 4

/* A JPEG segment has a marker, and then a length that counts itself, before its data. */
#define MARKER_SIZE 2
#define SEGMENT_HEAD 4
enum {
  MARKER = 0xff,
  FIRST_FRAME = 0xc0,
  FIRST_RESTART = 0xd0,
  END_OF_IMAGE = 0xd9,
};

gsize
bt_big_endian (const guint8 *data, int size)
{
  gsize number = 0;

  for (int i = 0; i < size; i++)
    number = number << 8 | data[i];
  return number;
}

static bool
starts_with (const void *data, gsize size, const char *text)
{
  return size >= strlen (text) && memcmp (data, text, strlen (text)) == 0;
}

bool
bt_picture_block_is_named (const BtPictureBlock *block, const char *name)
{
  return starts_with (block->data, block->length, name);
}

BtPictureKind
bt_picture_kind (GBytes *bytes)
{
  gsize size = 0;
  const guint8 *file = g_bytes_get_data (bytes, &size);

  if (starts_with (file, size, PNG_SIGNATURE))
    return BT_PICTURE_PNG;
  return starts_with (file, size, JPEG_SIGNATURE) ? BT_PICTURE_JPEG : BT_PICTURE_OTHER;
}

static bool
next_chunk (const guint8 *file, gsize size, BtPictureBlock *block)
{
  gsize at = MAX (block->end, strlen (PNG_SIGNATURE));

  if (at + CHUNK_HEAD > size)
    return false;

  gsize length = MIN (bt_big_endian (file + at, 4), size - at - CHUNK_HEAD);
  gsize end = at + CHUNK_HEAD + length + CHUNK_TAIL;

  *block = (BtPictureBlock) { at, MIN (end, size), file + at + CHUNK_HEAD, length };
  memcpy (block->type, file + at + 4, 4);
  block->is_last = end <= size && g_str_equal (block->type, "IEND");
  return true;
}

/* Not padding, an escaped byte of the pixels, a restart among them, or the start of the image. */
static bool
starts_segment (const guint8 *at)
{
  return at[0] == MARKER && at[1] >= FIRST_FRAME && at[1] != MARKER &&
         (at[1] < FIRST_RESTART || at[1] >= END_OF_IMAGE);
}

static bool
next_segment (const guint8 *file, gsize size, BtPictureBlock *block)
{
  gsize at = block->end;

  while (at + MARKER_SIZE <= size && !starts_segment (file + at))
    at++;
  if (at + MARKER_SIZE <= size && file[at + 1] == END_OF_IMAGE) {
    *block = (BtPictureBlock) { at, at + MARKER_SIZE, .marker = END_OF_IMAGE, .is_last = true };
    return true;
  }
  if (at + SEGMENT_HEAD > size)
    return false;

  gsize stated = at + MARKER_SIZE + bt_big_endian (file + at + MARKER_SIZE, 2);
  gsize end = CLAMP (stated, at + SEGMENT_HEAD, size);

  *block = (BtPictureBlock) { at, end, file + at + SEGMENT_HEAD, end - at - SEGMENT_HEAD,
                              .marker = file[at + 1] };
  return true;
}

bool
bt_picture_next_block (GBytes *bytes, BtPictureBlock *block)
{
  gsize size = 0;
  const guint8 *file = g_bytes_get_data (bytes, &size);
  BtPictureKind kind = bt_picture_kind (bytes);

  if (block->is_last || kind == BT_PICTURE_OTHER)
    return false;
  return kind == BT_PICTURE_PNG ? next_chunk (file, size, block) : next_segment (file, size, block);
}
