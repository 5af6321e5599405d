/* A project keeps a picture's pixels, and nothing that tells who took it or where. */

#include "bt-check.h"
#include "bt-photos.h"
#include "pictures/bt-picture-strip.h"
#include "pictures/bt-picture.h"

#define SECRET "Private Road 7"

/* Exif with an orientation of 6, and the secret after its directory. */
#define EXIF "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0" SECRET

/* Of a PNG's signature and first chunk, and of a JPEG's first marker. */
#define PNG_HEAD 33
#define JPEG_HEAD 2

static GBytes *
plain_file (const char *type)
{
  g_autoptr (cairo_t) cr = drawing_new (48, 32);

  cairo_arc (cr, 15, 12, 9, 0, 2 * G_PI);
  cairo_fill (cr);
  return picture_file (cairo_get_target (cr), type);
}

static void
append_segment (GString *blocks, int marker, const char *data, gsize size)
{
  const char head[] = { '\xff', (char) marker, 0, (char) (size + 2) };

  g_string_append_len (blocks, head, sizeof head);
  g_string_append_len (blocks, data, (gssize) size);
}

/* Loaders pass over a wrong checksum on a chunk that is not critical. */
static void
append_chunk (GString *blocks, const char *type, const char *data, gsize size)
{
  const char length[] = { 0, 0, 0, (char) size };

  g_string_append_len (blocks, length, sizeof length);
  g_string_append (blocks, type);
  g_string_append_len (blocks, data, (gssize) size);
  g_string_append (blocks, "????");
}

/* With the blocks after so many bytes, and the secret after its end too. */
static GBytes *
with_blocks (GBytes *file, gsize head, const GString *blocks)
{
  GString *text =
      g_string_new_len (g_bytes_get_data (file, NULL), (gssize) g_bytes_get_size (file));

  g_string_insert_len (text, (gssize) head, blocks->str, (gssize) blocks->len);
  return g_string_free_to_bytes (g_string_append (text, SECRET));
}

static BtDocument *
project_with (GBytes *file)
{
  g_autofree char *data = g_base64_encode (g_bytes_get_data (file, NULL), g_bytes_get_size (file));
  g_autofree char *text = g_strdup_printf (
      "{\"format\": \"batten\", \"version\": 1, \"curves\": [], \"image\": {\"data\": \"%s\"}}",
      data);

  return read_text (&bt_project_format, text, NULL, NULL);
}

static void
assert_shown_alike (const BtReferenceImage *image, GBytes *file)
{
  g_autoptr (BtPicture) kept = bt_picture_decode (image->data, (int) image->orientation, NULL);
  g_autoptr (BtPicture) given = bt_picture_decode (file, BT_ORIENTATION_UNSTORED, NULL);
  BtRaster a = bt_picture_raster (kept);
  BtRaster b = bt_picture_raster (given);

  g_assert_cmpint (a.width, ==, b.width);
  g_assert_cmpmem (a.pixels, sizeof (guint32) * a.width * a.height, b.pixels,
                   sizeof (guint32) * b.width * b.height);
}

static void
test_a_jpeg_loses_all_but_its_pixels_and_its_turn (void)
{
  g_autoptr (GBytes) plain = plain_file ("jpeg");
  g_autoptr (GString) blocks = g_string_new (NULL);

  append_segment (blocks, 0xe1, "Exif\0\0" EXIF, sizeof "Exif\0\0" EXIF);
  for (int marker = 0xe0; marker <= 0xef; marker++)
    append_segment (blocks, marker, SECRET, strlen (SECRET));
  append_segment (blocks, 0xfe, SECRET, strlen (SECRET));

  g_autoptr (GBytes) file = with_blocks (plain, JPEG_HEAD, blocks);
  g_autoptr (BtDocument) document = project_with (file);

  g_assert_true (g_bytes_equal (document->reference_image.data, plain));
  g_assert_cmpfloat (document->reference_image.orientation, ==, 6);
  assert_shown_alike (&document->reference_image, file);
}

static void
test_a_png_loses_its_texts (void)
{
  g_autoptr (GBytes) plain = plain_file ("png");
  g_autoptr (GString) blocks = g_string_new (NULL);

  append_chunk (blocks, "eXIf", EXIF, sizeof EXIF);
  append_chunk (blocks, "tEXt", "Author\0" SECRET, sizeof "Author\0" SECRET);
  append_chunk (blocks, "prVt", SECRET, strlen (SECRET));

  g_autoptr (GBytes) file = with_blocks (plain, PNG_HEAD, blocks);
  g_autoptr (BtDocument) document = project_with (file);

  g_assert_true (g_bytes_equal (document->reference_image.data, plain));
  assert_shown_alike (&document->reference_image, plain);
}

static void
test_another_kind_becomes_a_png (void)
{
  g_autoptr (GBytes) plain = plain_file ("tiff");
  g_autoptr (GString) blocks = g_string_new (NULL);
  g_autoptr (GBytes) file = with_blocks (plain, 0, blocks);
  g_autoptr (BtDocument) document = project_with (file);
  GBytes *kept = document->reference_image.data;

  g_assert_cmpmem (g_bytes_get_data (kept, NULL), 4, "\x89PNG", 4);
  assert_shown_alike (&document->reference_image, file);
}

static void
test_a_damaged_file_is_walked_safely (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (24);

  for (int i = 0; i < 400; i++) {
    g_autoptr (GBytes) plain = plain_file (i % 2 ? "png" : "jpeg");
    gsize size = g_rand_int_range (rand, 9, (int) g_bytes_get_size (plain));
    guint8 *data = g_memdup2 (g_bytes_get_data (plain, NULL), size);

    for (int j = 0; j < 4; j++)
      data[g_rand_int_range (rand, 8, (int) size)] = j % 2 ? 0xff : g_rand_int (rand);

    BtReferenceImage image = { .data = g_bytes_new_take (data, size) };

    bt_reference_image_strip (&image);
    g_assert_cmpuint (g_bytes_get_size (image.data), <=, size + 2);
    g_bytes_unref (image.data);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("metadata", a_jpeg_loses_all_but_its_pixels_and_its_turn);
  add_test ("metadata", a_png_loses_its_texts);
  add_test ("metadata", another_kind_becomes_a_png);
  add_test ("metadata", a_damaged_file_is_walked_safely);
  return run_tests ();
}
