#include "primitives/bt-mipmap.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

/* In pixels of the image. A longer one is scaled down: more keeps detail, and takes memory. */
#define LONGEST_SIDE 6000
/* A larger one is refused, since decoding it could exhaust memory. The error message quotes this.
 */
#define MAX_AREA 1.5e8
/* Halving stops at this width. An image shown much narrower than that shimmers. */
#define SMALLEST_LEVEL 256

/* How much of a file is looked at to tell text from an image. */
#define SNIFFED_BYTES 256
/* Cairo cannot magnify much further than this. */
#define MAX_MAGNIFICATION 4000.0

struct BtMipmap {
  GPtrArray *levels; /* of cairo_surface_t, each half the size of the one before */
};

static void
on_size_prepared (GdkPixbufLoader *loader, int width, int height, gpointer refused)
{
  double shrink = fmin (1, (double) LONGEST_SIDE / MAX (width, height));

  /* A drawing such as SVG could name other files, which a project must not make us open. */
  *(bool *) refused = (double) width * height > MAX_AREA ||
                      gdk_pixbuf_format_is_scalable (gdk_pixbuf_loader_get_format (loader));
  if (*(bool *) refused)
    gdk_pixbuf_loader_set_size (loader, 0, 0);
  else if (shrink < 1)
    gdk_pixbuf_loader_set_size (loader, (int) ceil (width * shrink), (int) ceil (height * shrink));
}

static bool
looks_like_text (GBytes *bytes)
{
  const guint8 *data = g_bytes_get_data (bytes, NULL);
  gsize length = MIN (g_bytes_get_size (bytes), SNIFFED_BYTES);

  /* Compressed SVG starts as gzip does. */
  return length < 2 || (data[0] == 0x1f && data[1] == 0x8b) ||
         (memchr (data, '<', length) && !memchr (data, '\0', length));
}

static GdkPixbuf *
load (GBytes *bytes)
{
  if (looks_like_text (bytes))
    return NULL;

  g_autoptr (GdkPixbufLoader) loader = gdk_pixbuf_loader_new ();
  bool refused = false;

  g_signal_connect (loader, "size-prepared", G_CALLBACK (on_size_prepared), &refused);

  bool written = gdk_pixbuf_loader_write_bytes (loader, bytes, NULL);
  bool closed = gdk_pixbuf_loader_close (loader, NULL);
  GdkPixbuf *pixbuf = written && closed && !refused ? gdk_pixbuf_loader_get_pixbuf (loader) : NULL;

  return pixbuf ? gdk_pixbuf_apply_embedded_orientation (pixbuf) : NULL;
}

static cairo_surface_t *
surface_of (GdkPixbuf *pixbuf)
{
  int width = gdk_pixbuf_get_width (pixbuf);
  int channels = gdk_pixbuf_get_n_channels (pixbuf);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, gdk_pixbuf_get_height (pixbuf));

  for (int y = 0; y < cairo_image_surface_get_height (surface); y++) {
    const guint8 *in =
        gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);
    guint32 *out = (guint32 *) (cairo_image_surface_get_data (surface) +
                                (gsize) y * cairo_image_surface_get_stride (surface));

    for (int x = 0; x < width; x++, in += channels) {
      guint32 alpha = channels == 4 ? in[3] : 255;

      out[x] = alpha << 24 | (in[0] * alpha / 255) << 16 | (in[1] * alpha / 255) << 8 |
               in[2] * alpha / 255;
    }
  }
  cairo_surface_mark_dirty (surface);
  return surface;
}

static BtVec
size_of (cairo_surface_t *surface)
{
  return bt_vec (cairo_image_surface_get_width (surface), cairo_image_surface_get_height (surface));
}

static void
paint_scaled (cairo_t *cr, cairo_surface_t *surface, BtBox box, double opacity)
{
  BtBox clip = bt_cairo_clip (cr);
  BtVec scale =
      bt_vec (bt_box_size (box).x / size_of (surface).x, bt_box_size (box).y / size_of (surface).y);
  BtVec low = bt_vec (fmax (box.min.x, clip.min.x), fmax (box.min.y, clip.min.y));
  BtVec high = bt_vec (fmin (box.max.x, clip.max.x), fmin (box.max.y, clip.max.y));

  if (!bt_box_overlaps (box, clip) ||
      !(scale.x < MAX_MAGNIFICATION && scale.x > 1 / MAX_MAGNIFICATION && scale.y > 0))
    return;

  cairo_save (cr);
  cairo_rectangle (cr, round (low.x), round (low.y), round (high.x) - round (low.x),
                   round (high.y) - round (low.y));
  cairo_clip (cr);
  cairo_translate (cr, box.min.x, box.min.y);
  cairo_scale (cr, scale.x, scale.y);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_paint_with_alpha (cr, opacity);
  cairo_restore (cr);
}

static cairo_surface_t *
halved (cairo_surface_t *surface)
{
  BtVec size = bt_vec (ceil (size_of (surface).x / 2), ceil (size_of (surface).y / 2));
  cairo_surface_t *half =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  g_autoptr (cairo_t) cr = cairo_create (half);

  paint_scaled (cr, surface, (BtBox){ bt_vec (0, 0), size }, 1);
  return half;
}

BtMipmap *
bt_mipmap_decode (GBytes *bytes, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  g_autoptr (GdkPixbuf) pixbuf = load (bytes);

  if (!pixbuf) {
    g_set_error_literal (error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_FAILED,
                         _ ("The image is damaged, too large, or of a kind that cannot be traced. "
                            "Choose a PNG or JPEG of up to 150 megapixels."));
    return NULL;
  }

  BtMipmap *mipmap = g_new (BtMipmap, 1);
  cairo_surface_t *level = surface_of (pixbuf);

  mipmap->levels = g_ptr_array_new_with_free_func ((GDestroyNotify) cairo_surface_destroy);
  g_ptr_array_add (mipmap->levels, level);
  while (size_of (level).x > SMALLEST_LEVEL) {
    level = halved (level);
    g_ptr_array_add (mipmap->levels, level);
  }
  return mipmap;
}

void
bt_mipmap_free (BtMipmap *mipmap)
{
  g_ptr_array_unref (mipmap->levels);
  g_free (mipmap);
}

BtBox
bt_mipmap_box (const BtMipmap *mipmap, const BtReferenceImage *reference_image)
{
  g_return_val_if_fail (mipmap != NULL && reference_image != NULL, bt_box_empty ());

  BtVec size = size_of (mipmap->levels->pdata[0]);
  BtVec half = bt_scale (size, reference_image->width / size.x / 2);

  return (BtBox){ bt_sub (reference_image->centre, half), bt_add (reference_image->centre, half) };
}

void
bt_mipmap_draw (const BtMipmap *mipmap, cairo_t *cr, const BtView *view,
                const BtReferenceImage *reference_image, double alpha)
{
  g_return_if_fail (mipmap != NULL && reference_image != NULL);

  BtBox box = bt_mipmap_box (mipmap, reference_image);
  double density = 1;
  guint level = 0;

  cairo_surface_get_device_scale (cairo_get_target (cr), &density, NULL);
  while (level + 1 < mipmap->levels->len && size_of (mipmap->levels->pdata[level + 1]).x >=
                                                reference_image->width * view->scale * density)
    level++;
  paint_scaled (cr, mipmap->levels->pdata[level],
                bt_box_of_corners (bt_view_plane_to_screen (view, box.min),
                                   bt_view_plane_to_screen (view, box.max)),
                alpha * reference_image->opacity);
}
