#include "bt-images.h"

static const guint8 *
bytes_at (cairo_surface_t *image, int x, int y)
{
  return cairo_image_surface_get_data (image) + (gsize) y * cairo_image_surface_get_stride (image) +
         x * sizeof (guint32);
}

guint32
image_pixel (cairo_surface_t *image, int x, int y)
{
  cairo_surface_flush (image);
  return *(const guint32 *) bytes_at (image, x, y);
}

int
image_difference (cairo_surface_t *part, cairo_surface_t *whole, int x, int y)
{
  gsize size = cairo_image_surface_get_width (part) * sizeof (guint32);
  int most = 0;

  cairo_surface_flush (part);
  cairo_surface_flush (whole);
  for (int row = 0; row < cairo_image_surface_get_height (part); row++) {
    const guint8 *a = bytes_at (part, 0, row);
    const guint8 *b = bytes_at (whole, x, y + row);

    if (memcmp (a, b, size) == 0)
      continue;
    for (gsize i = 0; i < size; i++)
      most = MAX (most, ABS (a[i] - b[i]));
  }
  return most;
}
