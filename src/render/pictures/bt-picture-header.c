#include "pictures/bt-picture-header.h"

#include "bt-unit.h"

#include <libexif/exif-data.h>
#include <string.h>

#define PNG_SIGNATURE "\x89PNG\r\n\x1a\n"
#define JPEG_SIGNATURE "\xff\xd8\xff"
#define EXIF_SIGNATURE "Exif\0"

/* A PNG chunk has its length and its type before its data, and a checksum after. */
#define CHUNK_HEAD 8
#define CHUNK_TAIL 4

/* A JPEG segment has a marker and its length before its data. */
#define SEGMENT_HEAD 4
enum {
  MARKER = 0xff,
  START_OF_SCAN = 0xda,
  END_OF_IMAGE = 0xd9,
  JFIF = 0xe0,
  EXIF = 0xe1
};

#define MM_PER_CM 10.0
#define MM_PER_METRE 1000.0

static gsize
big_endian (const guint8 *data, int size)
{
  gsize number = 0;

  for (int i = 0; i < size; i++)
    number = number << 8 | data[i];
  return number;
}

static BtVec
pixel_of (double mm, double across, double down)
{
  return mm > 0 && across > 0 && down > 0 ? bt_vec (mm / across, mm / down) : bt_vec (0, 0);
}

/* 0 if it is absent. */
static double
exif_number (ExifData *exif, ExifTag tag)
{
  const ExifEntry *entry = exif_content_get_entry (exif->ifd[EXIF_IFD_0], tag);
  ExifByteOrder order = exif_data_get_byte_order (exif);

  if (!entry || !entry->data || entry->size < exif_format_get_size (entry->format))
    return 0;
  if (entry->format == EXIF_FORMAT_SHORT)
    return exif_get_short (entry->data, order);
  if (entry->format != EXIF_FORMAT_RATIONAL)
    return 0;

  ExifRational ratio = exif_get_rational (entry->data, order);

  return ratio.denominator > 0 ? (double) ratio.numerator / ratio.denominator : 0;
}

/* `tiff` is what follows Exif's signature. */
static void
read_exif (BtPictureHeader *header, const guint8 *tiff, gsize size)
{
  const double centimetres = 3;
  g_autoptr (GByteArray) block = g_byte_array_new ();
  ExifData *exif = exif_data_new ();

  g_byte_array_append (block, (const guint8 *) EXIF_SIGNATURE, sizeof EXIF_SIGNATURE);
  g_byte_array_append (block, tiff, size);
  /* That would make up a resolution. */
  exif_data_unset_option (exif, EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  exif_data_load_data (exif, block->data, block->len);

  double orientation = exif_number (exif, EXIF_TAG_ORIENTATION);
  double mm =
      exif_number (exif, EXIF_TAG_RESOLUTION_UNIT) == centimetres ? MM_PER_CM : BT_MM_PER_INCH;

  header->orientation = orientation <= 8 ? (int) orientation : 0;
  if (header->pixel.x == 0)
    header->pixel = pixel_of (mm, exif_number (exif, EXIF_TAG_X_RESOLUTION),
                              exif_number (exif, EXIF_TAG_Y_RESOLUTION));
  exif_data_unref (exif);
}

static void
read_png (BtPictureHeader *header, const guint8 *file, gsize size)
{
  for (gsize at = strlen (PNG_SIGNATURE); at + CHUNK_HEAD <= size && header->is_cut_short;) {
    gsize length = big_endian (file + at, 4);
    const guint8 *type = file + at + 4;
    const guint8 *data = file + at + CHUNK_HEAD;

    if (length > size || at + CHUNK_HEAD + length + CHUNK_TAIL > size)
      return;
    /* Pixels to the unit each way, and 1 for the metre. */
    if (memcmp (type, "pHYs", 4) == 0 && length == 9 && data[8] == 1)
      header->pixel = pixel_of (MM_PER_METRE, big_endian (data, 4), big_endian (data + 4, 4));
    if (memcmp (type, "eXIf", 4) == 0 && header->exif_end == 0) {
      read_exif (header, data, length);
      header->exif_start = at;
      header->exif_end = at + CHUNK_HEAD + length + CHUNK_TAIL;
    }
    header->is_cut_short = memcmp (type, "IEND", 4) != 0;
    at += CHUNK_HEAD + length + CHUNK_TAIL;
  }
}

/* After its name and version: the unit, and the pixels to it each way. */
static void
read_jfif (BtPictureHeader *header, const guint8 *data, gsize length)
{
  const double units[] = { 0, BT_MM_PER_INCH, MM_PER_CM };

  if (length >= 12 && memcmp (data, "JFIF", sizeof "JFIF") == 0 && data[7] < G_N_ELEMENTS (units))
    header->pixel = pixel_of (units[data[7]], big_endian (data + 8, 2), big_endian (data + 10, 2));
}

static void
read_jpeg (BtPictureHeader *header, const guint8 *file, gsize size)
{
  gsize at = 2;

  while (at + SEGMENT_HEAD <= size && file[at] == MARKER && file[at + 1] != START_OF_SCAN) {
    const guint8 *data = file + at + SEGMENT_HEAD;
    gsize end = at + 2 + MAX (big_endian (file + at + 2, 2), 2);
    gsize length = MIN (end, size) - at - SEGMENT_HEAD;

    if (file[at + 1] == JFIF)
      read_jfif (header, data, length);
    if (file[at + 1] == EXIF && header->exif_end == 0 && length > sizeof EXIF_SIGNATURE &&
        memcmp (data, EXIF_SIGNATURE, sizeof EXIF_SIGNATURE) == 0) {
      read_exif (header, data + sizeof EXIF_SIGNATURE, length - sizeof EXIF_SIGNATURE);
      header->exif_start = at;
      header->exif_end = MIN (end, size);
    }
    /* A marker may be padded with more of its first byte. */
    at = file[at + 1] == MARKER ? at + 1 : end;
  }
  for (; at + 1 < size && header->is_cut_short; at++)
    header->is_cut_short = !(file[at] == MARKER && file[at + 1] == END_OF_IMAGE);
}

static bool
starts_with (GBytes *bytes, const char *signature)
{
  return g_bytes_get_size (bytes) >= strlen (signature) &&
         memcmp (g_bytes_get_data (bytes, NULL), signature, strlen (signature)) == 0;
}

BtPictureKind
bt_picture_kind (GBytes *bytes)
{
  if (starts_with (bytes, PNG_SIGNATURE))
    return BT_PICTURE_PNG;
  return starts_with (bytes, JPEG_SIGNATURE) ? BT_PICTURE_JPEG : BT_PICTURE_OTHER;
}

BtPictureHeader
bt_picture_header_read (GBytes *bytes)
{
  g_return_val_if_fail (bytes != NULL, (BtPictureHeader){ 0 });

  BtPictureHeader header = { bt_picture_kind (bytes) };

  header.is_cut_short = header.kind != BT_PICTURE_OTHER;
  if (header.kind == BT_PICTURE_PNG)
    read_png (&header, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  else if (header.kind == BT_PICTURE_JPEG)
    read_jpeg (&header, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  return header;
}
