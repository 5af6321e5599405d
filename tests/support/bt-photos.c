#include "bt-photos.h"

#include "primitives/bt-cairo.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define STEPS 40

cairo_t *
drawing_new (int width, int height)
{
  g_autoptr (cairo_surface_t) surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create (surface);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_set_source_rgb (cr, 0, 0, 0);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_translate (cr, 0, height);
  cairo_scale (cr, 1, -1);
  return cr;
}

/* Through a view of the sheet, unless that is NULL. */
static void
add_seen (cairo_t *cr, const BtPath *path, const BtHomography *view)
{
  cairo_new_sub_path (cr);
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    for (int j = 0; j <= STEPS; j++) {
      BtVec point = bt_path_pose (path, (BtPathLocation) { i, (double) j / STEPS }).point;

      point = view ? bt_homography_apply (view, point.x / 297, 1 - point.y / 210) : point;
      cairo_line_to (cr, point.x, point.y);
    }
  }
}

void
drawing_add (cairo_t *cr, const BtOutline *outline)
{
  add_seen (cr, outline->path, NULL);
}

GBytes *
picture_file (cairo_surface_t *surface, const char *type)
{
  cairo_surface_flush (surface);

  BtRaster raster = bt_picture_raster (&(BtPicture) { surface });
  g_autoptr (GdkPixbuf) pixbuf =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, raster.width, raster.height);
  char *data = NULL;
  gsize size = 0;

  for (int y = 0; y < raster.height; y++) {
    guint8 *row = gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

    for (int i = 0; i < 3 * raster.width; i++)
      row[i] = bt_pixel_channel (bt_raster_row (&raster, y)[i / 3], 2 - i % 3);
  }
  g_assert_true (gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, type, NULL, NULL));
  return g_bytes_new_take (data, size);
}

GBytes *
with_orientation (GBytes *jpeg, int orientation)
{
  static const char head[] = "\xff\xd8\xff\xe1\0\x22"
                             "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01";
  const guint8 tail[8] = { 0, orientation };
  const guint8 *data = g_bytes_get_data (jpeg, NULL);
  GByteArray *file = g_byte_array_new ();

  g_byte_array_append (file, (const guint8 *) head, sizeof head - 1);
  g_byte_array_append (file, tail, sizeof tail);
  g_byte_array_append (file, data + 2, g_bytes_get_size (jpeg) - 2);
  return g_byte_array_free_to_bytes (file);
}

BtOutline *
photographed_sole (void)
{
  return solve (curve_of ("conic closed",
                          "15 100, 40 70, 130 72, 205 55, 282 108, 200 150, 130 128, 40 130"));
}

BtQuadrilateral
photographed_corners (int width)
{
  BtQuadrilateral sheet = { { { 0.155, 0.11 }, { 0.875, 0.08 }, { 0.95, 0.65 }, { 0.095, 0.62 } } };

  for (int i = 0; i < 4; i++)
    sheet.corners[i] = bt_scale (sheet.corners[i], width);
  return sheet;
}

static void
expose (cairo_surface_t *surface)
{
  BtRaster raster = bt_picture_raster (&(BtPicture) { surface });
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (surface);
  g_autoptr (BtGreyMap) grey = bt_grey_map_new (raster.width, raster.height);
  g_autoptr (GRand) rand = g_rand_new_with_seed (19);

  for (int i = 0; i < raster.width * raster.height; i++)
    grey->values[i] = (float) bt_pixel_channel (pixels[i], 0);
  bt_grey_map_blur (grey, 2);
  for (int i = 0; i < raster.width * raster.height; i++) {
    double light = 0.5 + 0.45 * (i % raster.width) / raster.width;

    pixels[i] = 0xff000000 |
                0x010101 * (guint32) (light * grey->values[i] + g_rand_int_range (rand, 0, 12));
  }
  cairo_surface_mark_dirty (surface);
}

cairo_surface_t *
photo_of (int width, const GPtrArray *outlines)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, width * 3 / 4);
  g_autoptr (cairo_t) cr = cairo_create (surface);
  BtQuadrilateral sheet = photographed_corners (width);
  BtHomography view = bt_homography_onto (&sheet);

  bt_cairo_colour (cr, (BtColour) { 0x606060, 1 });
  cairo_paint (cr);
  for (int i = 0; i < 4; i++)
    cairo_line_to (cr, sheet.corners[i].x, sheet.corners[i].y);
  bt_cairo_fill (cr, (BtColour) { 0xf4f4f4, 1 });
  for (guint i = 0; i < outlines->len; i++)
    add_seen (cr, ((const BtOutline *) outlines->pdata[i])->path, &view);
  bt_cairo_fill (cr, (BtColour) { 0x505050, 1 });
  cairo_surface_flush (surface);
  expose (surface);
  return surface;
}

cairo_surface_t *
photo_new (int width)
{
  g_autoptr (BtOutline) sole = photographed_sole ();
  g_autoptr (GPtrArray) outlines = g_ptr_array_new ();

  g_ptr_array_add (outlines, sole);
  return photo_of (width, outlines);
}
