#include "pictures/bt-picture-strip.h"

#include "pictures/bt-picture-header.h"
#include "pictures/bt-picture.h"

/* A JFIF segment has so many bytes of data before the width and height of its thumbnail. */
#define JFIF_HEAD 12

/* Those that decide the pixels, their colours and their size. */
static const char *const png_chunks[] = { "IHDR", "PLTE", "IDAT", "IEND", "tRNS", "gAMA", "cHRM",
                                          "sRGB", "iCCP", "cICP", "sBIT", "pHYs", NULL };

static bool
is_needed (BtPictureKind kind, const BtPictureBlock *block)
{
  if (kind == BT_PICTURE_PNG)
    return g_strv_contains (png_chunks, block->type);
  if (block->marker == BT_JPEG_PROFILE)
    return bt_picture_block_is_named (block, "ICC_PROFILE");
  if (block->marker == BT_JPEG_ADOBE)
    return bt_picture_block_is_named (block, "Adobe");
  return block->marker < BT_JPEG_JFIF;
}

/* It says how to read the colours, so it stays, but without its thumbnail. */
static void
append_jfif (GByteArray *kept, const BtPictureBlock *block)
{
  const guint8 head[] = { 0xff, BT_JPEG_JFIF, 0, JFIF_HEAD + 4 };

  g_byte_array_append (kept, head, sizeof head);
  g_byte_array_append (kept, block->data, JFIF_HEAD);
  g_byte_array_append (kept, (const guint8[]) { 0, 0 }, 2);
}

static GBytes *
without_metadata (GBytes *bytes, BtPictureKind kind)
{
  const guint8 *file = g_bytes_get_data (bytes, NULL);
  GByteArray *kept = g_byte_array_sized_new (g_bytes_get_size (bytes));
  BtPictureBlock block = { 0 };
  gsize from = 0;

  while (bt_picture_next_block (bytes, &block)) {
    if (is_needed (kind, &block))
      continue;
    g_byte_array_append (kept, file + from, block.start - from);
    if (block.marker == BT_JPEG_JFIF && bt_picture_block_is_named (&block, "JFIF") &&
        block.length >= JFIF_HEAD)
      append_jfif (kept, &block);
    from = block.end;
  }
  g_byte_array_append (kept, file + from,
                       (block.is_last ? block.end : g_bytes_get_size (bytes)) - from);
  return g_byte_array_free_to_bytes (kept);
}

void
bt_reference_image_strip (BtReferenceImage *image)
{
  if (!image->data)
    return;

  BtPictureHeader header = bt_picture_header_read (image->data);
  int orientation = header.kind == BT_PICTURE_JPEG ? header.orientation : 0;
  g_autoptr (GBytes) stripped = header.kind == BT_PICTURE_OTHER
                                    ? bt_picture_as_png (image->data, &orientation)
                                    : without_metadata (image->data, header.kind);

  if (!stripped || g_bytes_equal (stripped, image->data))
    return;
  if (image->orientation == 0 && orientation > 1)
    image->orientation = orientation;
  g_bytes_unref (image->data);
  image->data = g_steal_pointer (&stripped);
}
