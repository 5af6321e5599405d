#include "primitives/bt-cairo.h"

/* In pixels: more than any stroke or node extends from its centre. With less, they are cut off at
 * the edge of a partial redraw. */
#define CLIP_MARGIN 12
/* Well inside what Cairo can hold, and well outside any view. */
#define FAR 3e4
#define DASH 4.0

BtBox
bt_cairo_clip (cairo_t *cr)
{
  BtBox box = { 0 };

  cairo_clip_extents (cr, &box.min.x, &box.min.y, &box.max.x, &box.max.y);
  return bt_box_grow (box, CLIP_MARGIN);
}

void
bt_cairo_colour (cairo_t *cr, BtColour colour)
{
  cairo_set_source_rgba (cr, (colour.rgb >> 16) / 255.0, (colour.rgb >> 8 & 0xff) / 255.0,
                         (colour.rgb & 0xff) / 255.0, colour.alpha);
}

void
bt_cairo_stroke (cairo_t *cr, BtColour colour, double width)
{
  bt_cairo_colour (cr, colour);
  cairo_set_line_width (cr, width);
  cairo_stroke (cr);
}

void
bt_cairo_stroke_dashed (cairo_t *cr, BtColour colour, double width)
{
  cairo_set_dash (cr, (const double[]) { DASH }, 1, 0);
  bt_cairo_stroke (cr, colour, width);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
bt_cairo_fill (cairo_t *cr, BtColour colour)
{
  bt_cairo_colour (cr, colour);
  cairo_fill (cr);
}

void
bt_cairo_paint (cairo_t *cr, BtColour fill, BtColour outline, double width)
{
  bt_cairo_colour (cr, fill);
  cairo_fill_preserve (cr);
  bt_cairo_stroke (cr, outline, width);
}

/* Narrows a range of the line's parameter to where one coordinate is not far out (Liang and
 * Barsky, "A new concept and method for line clipping", 1984). */
static void
clip_axis (double start, double end, double *enter, double *leave)
{
  if (fabs (start) <= FAR && fabs (end) <= FAR)
    return;

  double first = (-FAR - start) / (end - start);
  double second = (FAR - start) / (end - start);

  *enter = fmax (*enter, fmin (first, second));
  *leave = fmin (*leave, fmax (first, second));
}

void
bt_cairo_line (cairo_t *cr, BtVec from, BtVec to)
{
  double enter = 0;
  double leave = 1;

  clip_axis (from.x, to.x, &enter, &leave);
  clip_axis (from.y, to.y, &enter, &leave);
  if (!(enter < leave))
    return;

  BtVec start = bt_lerp (from, to, enter);
  BtVec end = bt_lerp (from, to, leave);

  cairo_move_to (cr, start.x, start.y);
  cairo_line_to (cr, end.x, end.y);
}

bool
bt_cairo_is_far (BtVec point)
{
  return !(fabs (point.x) < FAR && fabs (point.y) < FAR);
}

void
bt_cairo_circle (cairo_t *cr, BtVec centre, double radius)
{
  if (bt_cairo_is_far (centre))
    return;
  cairo_new_sub_path (cr);
  cairo_arc (cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
}

void
bt_cairo_polygon (cairo_t *cr, BtVec centre, double radius, int sides, double angle)
{
  g_return_if_fail (sides >= 3);

  if (bt_cairo_is_far (centre))
    return;
  cairo_new_sub_path (cr);
  for (int i = 0; i < sides; i++) {
    BtVec corner = bt_add_scaled (centre, bt_direction (angle + 2 * G_PI * i / sides), radius);

    cairo_line_to (cr, corner.x, corner.y);
  }
  cairo_close_path (cr);
}

cairo_status_t
bt_cairo_append_bytes (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}
