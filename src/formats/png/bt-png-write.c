#include "png/bt-png-write.h"

#include "bt-format-messages.h"

#include "paper/bt-draw-artboard.h"
#include "primitives/bt-cairo.h"
#include <glib/gi18n.h>
#include <zlib.h>

/* All in pixels. Cairo's images end at 32,767 a side. */
#define LONGEST_SIDE 32000
/* Each pixel takes four bytes while the image is made. */
#define LARGEST_AREA 1e8
/* How far the drawn cubics may stray. More would show in the antialiasing; less only takes longer.
 */
#define FITTING_TOLERANCE 0.05
/* A thinner line would fade at low resolutions. */
#define THINNEST_LINE 1.0

/* In bytes: the signature and the first chunk, after which the resolution goes. */
#define HEADER_SIZE 33

static cairo_status_t
render (const BtArtboard *artboard, BtVec size, double scale, GByteArray *png)
{
  g_autoptr (cairo_surface_t) surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) size.x, (int) size.y);
  g_autoptr (cairo_t) cr = cairo_create (surface);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  bt_artboard_draw (artboard, cr, THINNEST_LINE / scale);
  if (cairo_status (cr) != CAIRO_STATUS_SUCCESS)
    return cairo_status (cr);
  return cairo_surface_write_to_png_stream (surface, bt_cairo_append_bytes, png);
}

static void
append_word (GByteArray *bytes, guint32 word)
{
  word = GUINT32_TO_BE (word);
  g_byte_array_append (bytes, (const guint8 *) &word, sizeof word);
}

/* Cairo records no resolution, and GdkPixbuf only whole pixels to the inch. The chunk has pixels to
 * the metre each way, and a 1 to say so. */
static GBytes *
with_resolution (const GByteArray *png, double pixels_per_mm)
{
  const guint type_size = 4;
  const guint data_size = 9;
  GByteArray *whole = g_byte_array_append (g_byte_array_new (), png->data, HEADER_SIZE);

  append_word (whole, data_size);
  g_byte_array_append (whole, (const guint8 *) "pHYs", type_size);
  append_word (whole, (guint32) round (1000 * pixels_per_mm));
  append_word (whole, (guint32) round (1000 * pixels_per_mm));
  g_byte_array_append (whole, (const guint8[]) { 1 }, 1);
  append_word (whole,
               crc32 (0, whole->data + whole->len - type_size - data_size, type_size + data_size));
  return g_byte_array_free_to_bytes (
      g_byte_array_append (whole, png->data + HEADER_SIZE, png->len - HEADER_SIZE));
}

GBytes *
bt_png_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  double scale = options->resolution / BT_MM_PER_INCH;
  BtArtboardOptions artboard_options = options->artboard;

  artboard_options.tolerance = FITTING_TOLERANCE / scale;

  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &artboard_options);
  BtVec size = bt_vec (fmax (round (artboard->width * scale), 1),
                       fmax (round (artboard->height * scale), 1));

  if (!(size.x <= LONGEST_SIDE && size.y <= LONGEST_SIDE && size.x * size.y <= LARGEST_AREA)) {
    bt_fail (
        error,
        _ ("The image would be %.0f × %.0f pixels, which is too large. Choose a lower resolution."),
        size.x, size.y);
    return NULL;
  }

  bt_note_missing_glyphs (artboard, options->notes);

  g_autoptr (GByteArray) png = g_byte_array_new ();
  cairo_status_t status = render (artboard, size, scale, png);

  if (status == CAIRO_STATUS_SUCCESS)
    return with_resolution (png, scale);
  bt_fail (error, _ ("The image could not be made: %s. Choose a lower resolution."),
           cairo_status_to_string (status));
  return NULL;
}
