#include "png/bt-png-write.h"

#include "bt-format-messages.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

/* All in pixels. Cairo's images end at 32,767 a side. */
#define LONGEST_SIDE 32000
/* Each pixel takes seven bytes while the image is made. */
#define LARGEST_AREA 1e8
/* How far the drawn cubics may stray. More would show in the antialiasing; less only takes longer.
 */
#define FITTING_TOLERANCE 0.05
/* A thinner line would fade at low resolutions. */
#define THINNEST_LINE 1.0

static GdkPixbuf *
pixbuf_of (cairo_surface_t *surface)
{
  int width = cairo_image_surface_get_width (surface);
  GdkPixbuf *pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, width,
                                      cairo_image_surface_get_height (surface));

  cairo_surface_flush (surface);
  for (int y = 0; y < cairo_image_surface_get_height (surface); y++) {
    const guint32 *in = (const guint32 *) (cairo_image_surface_get_data (surface) +
                                           (gsize) y * cairo_image_surface_get_stride (surface));
    guint8 *out = gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

    for (int x = 0; x < width; x++)
      for (int shift = 16; shift >= 0; shift -= 8)
        *out++ = in[x] >> shift;
  }
  return pixbuf;
}

static GdkPixbuf *
render (const BtArtboard *artboard, BtVec size, double scale)
{
  g_autoptr (cairo_surface_t) surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) size.x, (int) size.y);
  g_autoptr (cairo_t) cr = cairo_create (surface);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  bt_artboard_draw (artboard, cr, THINNEST_LINE / scale);
  return pixbuf_of (surface);
}

GBytes *
bt_png_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_return_val_if_fail (scene != NULL && options != NULL, NULL);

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

  g_autoptr (GdkPixbuf) pixbuf = render (artboard, size, scale);
  g_autofree char *resolution = g_strdup_printf ("%d", (int) round (options->resolution));
  char *data = NULL;
  gsize length = 0;

  if (!gdk_pixbuf_save_to_buffer (pixbuf, &data, &length, "png", error, "x-dpi", resolution,
                                  "y-dpi", resolution, NULL))
    return NULL;
  return g_bytes_new_take (data, length);
}
