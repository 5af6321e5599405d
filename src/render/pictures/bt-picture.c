#include "pictures/bt-picture.h"

#include "bt-unit.h"
#include "pictures/bt-picture-header.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>
#include <string.h>

/* In pixels. A longer picture is scaled down: more keeps detail, and takes memory. */
#define LONGEST_SIDE 6000

/* A larger one is refused, since decoding it could exhaust memory. */
#define MAX_MEGAPIXELS 150

/* How much of a file is looked at to tell text from an image. */
#define SNIFFED_BYTES 256

/* A sheet's sides are at least so many pixels long, and neither is more than so many times the
 * other. */
#define SHORTEST_SIDE 16
#define MOST_ASPECT 100.0

/* Rectifying makes at most so many times as many pixels. */
#define MOST_GROWTH 1.5

typedef struct {
  int longest_side; /* to which it is scaled down */
  BtVec size;
  bool is_too_large, is_drawing;
} Announced;

static void
on_size_prepared (GdkPixbufLoader *loader, int width, int height, Announced *announced)
{
  double shrink = fmin (1, (double) announced->longest_side / MAX (width, height));

  announced->size = bt_vec (width, height);
  announced->is_too_large = (double) width * height > MAX_MEGAPIXELS * 1e6;
  /* A drawing such as SVG could name other files, which a project must not make us open. */
  announced->is_drawing = gdk_pixbuf_format_is_scalable (gdk_pixbuf_loader_get_format (loader));
  if (announced->is_too_large || announced->is_drawing)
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

/* The loader never sees the Exif block, so it cannot turn the picture. */
static GdkPixbuf *
load (GBytes *bytes, const BtPictureHeader *header, Announced *announced)
{
  if (looks_like_text (bytes))
    return NULL;

  g_autoptr (GdkPixbufLoader) loader = gdk_pixbuf_loader_new ();
  const guint8 *data = g_bytes_get_data (bytes, NULL);

  g_signal_connect (loader, "size-prepared", G_CALLBACK (on_size_prepared), announced);

  bool written = gdk_pixbuf_loader_write (loader, data, header->exif_start, NULL) &&
                 gdk_pixbuf_loader_write (loader, data + header->exif_end,
                                          g_bytes_get_size (bytes) - header->exif_end, NULL);
  bool closed = gdk_pixbuf_loader_close (loader, NULL);
  GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf (loader);

  return pixbuf && written && closed && !announced->is_too_large && !announced->is_drawing
             ? g_object_ref (pixbuf)
             : NULL;
}

static int
orientation_for (int wanted, const BtPictureHeader *header, GdkPixbuf *pixbuf)
{
  const char *of_loader = gdk_pixbuf_get_option (pixbuf, "orientation");

  if (wanted > 0)
    return wanted;
  if (header->kind == BT_PICTURE_OTHER && of_loader && of_loader[0] >= '1' && of_loader[0] <= '8')
    return of_loader[0] - '0';
  return header->kind == BT_PICTURE_PNG && wanted == BT_ORIENTATION_UNSTORED
             ? 1
             : MAX (header->orientation, 1);
}

static GdkPixbuf *
turned (GdkPixbuf *pixbuf, int orientation)
{
  gdk_pixbuf_remove_option (pixbuf, "orientation");
  gdk_pixbuf_set_option (pixbuf, "orientation", (char[]) { '0' + orientation, '\0' });
  return gdk_pixbuf_apply_embedded_orientation (pixbuf);
}

/* Orientations from 5 on swap across and down. */
static BtVec
turned_size (BtVec size, int orientation)
{
  return orientation > 4 ? bt_vec (size.y, size.x) : size;
}

/* In mm, or zero. Other kinds than PNG and JPEG have only the loader's word. */
static BtVec
pixel_for (const BtPictureHeader *header, GdkPixbuf *pixbuf)
{
  const char *across = gdk_pixbuf_get_option (pixbuf, "x-dpi");
  const char *down = gdk_pixbuf_get_option (pixbuf, "y-dpi");

  if (header->kind != BT_PICTURE_OTHER || header->is_from_camera || !across || !down)
    return header->pixel;

  BtVec resolution = bt_vec (g_ascii_strtod (across, NULL), g_ascii_strtod (down, NULL));

  return resolution.x > 1 && resolution.y > 1
             ? bt_vec (BT_MM_PER_INCH / resolution.x, BT_MM_PER_INCH / resolution.y)
             : header->pixel;
}

static cairo_surface_t *
surface_of (GdkPixbuf *pixbuf)
{
  int width = gdk_pixbuf_get_width (pixbuf);
  int channels = gdk_pixbuf_get_n_channels (pixbuf);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, gdk_pixbuf_get_height (pixbuf));
  guint32 *out = (guint32 *) cairo_image_surface_get_data (surface);

  for (int y = 0; y < cairo_image_surface_get_height (surface); y++) {
    const guint8 *in =
        gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

    for (int x = 0; x < width; x++, in += channels) {
      guint32 alpha = channels == 4 ? in[3] : 255;

      *out++ = alpha << 24 | (in[0] * alpha / 255) << 16 | (in[1] * alpha / 255) << 8 |
               in[2] * alpha / 255;
    }
  }
  cairo_surface_mark_dirty (surface);
  return surface;
}

static bool
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_FAILED, message);
  return false;
}

/* Takes over the surface. */
static BtPicture *
picture_new (BtPicture members, GError **error)
{
  BtPicture *picture = g_atomic_rc_box_dup (sizeof members, &members);

  if (cairo_surface_status (picture->surface) == CAIRO_STATUS_SUCCESS)
    return picture;
  bt_picture_unref (picture);
  refuse (error, _ ("There is not enough memory for the picture. Save a smaller copy of it."));
  return NULL;
}

BtPicture *
bt_picture_decode (GBytes *bytes, int orientation, GError **error)
{
  g_return_val_if_fail (bytes != NULL && orientation <= 8, NULL);

  BtPictureHeader header = bt_picture_header_read (bytes);
  Announced announced = { LONGEST_SIDE };
  g_autoptr (GdkPixbuf) stored = load (bytes, &header, &announced);

  if (announced.is_too_large) {
    g_set_error (error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_FAILED,
                 _ ("The picture has more than %d megapixels. Save a smaller copy of it."),
                 MAX_MEGAPIXELS);
    return NULL;
  }
  if (!stored || (header.is_cut_short && orientation == BT_ORIENTATION_OF_FILE)) {
    refuse (error, _ ("The picture is damaged, cut short, or of a kind that cannot be traced. "
                      "Choose a whole one, such as a PNG or a JPEG."));
    return NULL;
  }
  orientation = orientation_for (orientation, &header, stored);

  BtVec pixel = pixel_for (&header, stored);
  g_autoptr (GdkPixbuf) upright = turned (stored, orientation);

  g_clear_object (&stored);
  return picture_new ((BtPicture) { surface_of (upright), turned_size (announced.size, orientation),
                                    turned_size (pixel, orientation), orientation },
                      error);
}

GBytes *
bt_picture_as_png (GBytes *bytes, int *orientation)
{
  BtPictureHeader header = bt_picture_header_read (bytes);
  g_autoptr (GdkPixbuf) stored = load (bytes, &header, &(Announced) { G_MAXINT });
  char *png = NULL;
  gsize size = 0;

  if (!stored || !gdk_pixbuf_save_to_buffer (stored, &png, &size, "png", NULL, NULL))
    return NULL;
  *orientation = orientation_for (BT_ORIENTATION_OF_FILE, &header, stored);
  return g_bytes_new_take (png, size);
}

BtRaster
bt_picture_raster (const BtPicture *picture)
{
  return (BtRaster) { cairo_image_surface_get_width (picture->surface),
                      cairo_image_surface_get_height (picture->surface),
                      (const guint32 *) cairo_image_surface_get_data (picture->surface) };
}

static BtQuadrilateral
rescaled (BtQuadrilateral quadrilateral, BtVec from, BtVec to)
{
  for (int i = 0; i < 4; i++)
    quadrilateral.corners[i] = bt_vec (quadrilateral.corners[i].x * to.x / from.x,
                                       quadrilateral.corners[i].y * to.y / from.y);
  return quadrilateral;
}

bool
bt_picture_find_sheet (const BtPicture *picture, double aspect, BtQuadrilateral *corners)
{
  BtRaster raster = bt_picture_raster (picture);
  BtQuadrilateral found;

  if (!bt_sheet_search (&raster, aspect, &found))
    return false;
  *corners = rescaled (found, bt_vec (raster.width, raster.height), picture->size);
  return true;
}

bool
bt_picture_check_sheet (const BtPicture *picture, const BtQuadrilateral *corners, double aspect,
                        GError **error)
{
  /* The picture may have missed a corner. */
  BtBox room = bt_box_grow ((BtBox) { bt_vec (0, 0), picture->size }, bt_norm (picture->size) / 4);

  if (!bt_quadrilateral_is_convex (corners))
    return refuse (error, _ ("The corners make no quadrilateral. They must go clockwise round the "
                             "sheet, from its top left."));
  for (int i = 0; i < 4; i++)
    if (!bt_box_contains (room, corners->corners[i]) ||
        bt_quadrilateral_side (corners, i) < SHORTEST_SIDE)
      return refuse (error, _ ("The corners are far outside the picture, or too close together. "
                               "Put them on the sheet’s corners."));
  return (aspect <= MOST_ASPECT && aspect >= 1 / MOST_ASPECT) ||
         refuse (error, _ ("The sheet is too narrow. Check its width and height."));
}

/* As many pixels as keep the detail of the sheet's nearest side. */
static BtVec
rectified_size (const BtQuadrilateral *corners, double aspect, const BtRaster *raster)
{
  double width = 0;

  for (int i = 0; i < 4; i++)
    width = fmax (width, bt_quadrilateral_side (corners, i) / (i % 2 == 0 ? 1 : aspect));
  width = fmin (width, sqrt (MOST_GROWTH * raster->width * raster->height / aspect));
  width = fmin (width, LONGEST_SIDE / fmax (aspect, 1));
  return bt_vec (ceil (width), ceil (width * aspect));
}

BtPicture *
bt_picture_rectified (const BtPicture *picture, const BtQuadrilateral *corners, double aspect,
                      GError **error)
{
  if (!bt_picture_check_sheet (picture, corners, aspect, error))
    return NULL;

  BtRaster raster = bt_picture_raster (picture);
  BtQuadrilateral seen = rescaled (*corners, picture->size, bt_vec (raster.width, raster.height));
  BtHomography view = bt_homography_onto (&seen);
  BtVec size = rectified_size (&seen, aspect, &raster);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  guint32 *out = (guint32 *) cairo_image_surface_get_data (surface);

  for (int y = 0; out && y < size.y; y++)
    for (int x = 0; x < size.x; x++)
      *out++ = bt_raster_sample (
          &raster, bt_homography_apply (&view, (x + 0.5) / size.x, (y + 0.5) / size.y));
  cairo_surface_mark_dirty (surface);
  return picture_new ((BtPicture) { surface, size, .orientation = picture->orientation }, error);
}

BtPicture *
bt_picture_ref (const BtPicture *picture)
{
  return g_atomic_rc_box_acquire ((gpointer) picture);
}

static void
picture_clear (gpointer picture)
{
  cairo_surface_destroy (((BtPicture *) picture)->surface);
}

void
bt_picture_unref (BtPicture *picture)
{
  g_atomic_rc_box_release_full (picture, picture_clear);
}
