#include "pictures/bt-picture-header.h"

#include "bt-unit.h"

#include <libexif/exif-data.h>
#include <string.h>

#define EXIF_SIGNATURE "Exif\0"
#define TIFF_SIGNATURE_SIZE 4

enum {
  UNIT_NONE = 1,
  UNIT_CM = 3
};

#define MM_PER_CM 10.0
#define MM_PER_METRE 1000.0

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

/* A scanner may give its make too, but has no shutter, and mostly says what it is. In doubt, no
 * size is better than a false one. */
static bool
is_from_camera (ExifData *exif)
{
  ExifEntry *model = exif_content_get_entry (exif->ifd[EXIF_IFD_0], EXIF_TAG_MODEL);
  g_autofree char *name =
      model && model->data ? g_ascii_strdown ((const char *) model->data, model->size) : NULL;

  return exif_content_get_entry (exif->ifd[EXIF_IFD_EXIF], EXIF_TAG_EXPOSURE_TIME) ||
         (exif_content_get_entry (exif->ifd[EXIF_IFD_0], EXIF_TAG_MAKE) &&
          !(name && strstr (name, "scan")));
}

/* `tiff` is what follows Exif's signature. */
static void
read_exif (BtPictureHeader *header, const guint8 *tiff, gsize size)
{
  g_autoptr (GByteArray) block = g_byte_array_new ();
  ExifData *exif = exif_data_new ();

  g_byte_array_append (block, (const guint8 *) EXIF_SIGNATURE, sizeof EXIF_SIGNATURE);
  g_byte_array_append (block, tiff, size);
  /* That would make up a resolution. */
  exif_data_unset_option (exif, EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  exif_data_load_data (exif, block->data, block->len);

  double orientation = exif_number (exif, EXIF_TAG_ORIENTATION);
  double unit = exif_number (exif, EXIF_TAG_RESOLUTION_UNIT);
  double mm = unit == UNIT_CM ? MM_PER_CM : unit == UNIT_NONE ? 0 : BT_MM_PER_INCH;

  header->is_from_camera = is_from_camera (exif);
  header->orientation = orientation <= 8 ? (int) orientation : 0;
  if (header->pixel.x == 0)
    header->pixel = pixel_of (mm, exif_number (exif, EXIF_TAG_X_RESOLUTION),
                              exif_number (exif, EXIF_TAG_Y_RESOLUTION));
  exif_data_unref (exif);
}

/* Pixels to the unit each way, and 1 for the metre. */
static void
read_physical_size (BtPictureHeader *header, const BtPictureBlock *block)
{
  const guint8 *data = block->data;

  if (block->length == 9 && data[8] == 1)
    header->pixel = pixel_of (MM_PER_METRE, bt_big_endian (data, 4), bt_big_endian (data + 4, 4));
}

/* After its name and version: the unit, and the pixels to it each way. */
static void
read_jfif (BtPictureHeader *header, const BtPictureBlock *block)
{
  const double units[] = { 0, BT_MM_PER_INCH, MM_PER_CM };
  const guint8 *data = block->data;

  if (block->length >= 12 && data[7] > 0 && data[7] < G_N_ELEMENTS (units))
    header->pixel =
        pixel_of (units[data[7]], bt_big_endian (data + 8, 2), bt_big_endian (data + 10, 2));
}

static void
read_block (BtPictureHeader *header, const BtPictureBlock *block)
{
  gsize signature = header->kind == BT_PICTURE_JPEG ? sizeof EXIF_SIGNATURE : 0;
  bool is_exif = g_str_equal (block->type, "eXIf") ||
                 (block->marker == BT_JPEG_EXIF && bt_picture_block_is_named (block, "Exif"));

  if (g_str_equal (block->type, "pHYs"))
    read_physical_size (header, block);
  if (block->marker == BT_JPEG_JFIF && bt_picture_block_is_named (block, "JFIF"))
    read_jfif (header, block);
  if (is_exif && header->exif_end == 0 && block->length > signature) {
    read_exif (header, block->data + signature, block->length - signature);
    header->exif_start = block->start;
    header->exif_end = block->end;
  }
}

BtPictureHeader
bt_picture_header_read (GBytes *bytes)
{
  BtPictureHeader header = { bt_picture_kind (bytes) };
  BtPictureBlock block = { 0 };
  gsize size = 0;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  while (bt_picture_next_block (bytes, &block))
    read_block (&header, &block);
  if (size >= TIFF_SIGNATURE_SIZE && (!memcmp (data, "II*\0", TIFF_SIGNATURE_SIZE) ||
                                      !memcmp (data, "MM\0*", TIFF_SIGNATURE_SIZE)))
    read_exif (&header, data, MIN (size, G_MAXUINT16));
  if (header.is_from_camera)
    header.pixel = bt_vec (0, 0);
  header.is_cut_short = header.kind != BT_PICTURE_OTHER && !block.is_last;
  return header;
}
