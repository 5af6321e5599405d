#include "primitives/bt-cairo.h"

/* In pixels: more than any stroke or node extends from its centre. With less, they are cut off at
 * the edge of a partial redraw. */
#define CLIP_MARGIN 12
/* Well inside what Cairo can hold, and well outside any view. */
#define FAR 3e4
#define DASH 4.0

/* A curve is halved until its middle is this near to its chord, in pixels. More shows facets, and
 * less takes more lines. */
#define FLATNESS 0.1
/* It is halved at least so often, lest a bend hide between samples, and at most so often, which
 * ends the search round a point at infinity. */
#define LEAST_CURVE_DEPTH 5
#define MAX_CURVE_DEPTH 40
/* The parameter of the first split. Halving would land on a parabola's point at infinity. */
#define FIRST_SPLIT 0.4321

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

typedef struct {
  cairo_t *cr;
  BtVec (*pixel_at) (gconstpointer data, double t);
  gconstpointer data;
  BtBox clip;
  bool is_drawing;
} Flattener;

static void
flatten_between (Flattener *flattener, double from, BtVec start, double to, BtVec end, int depth)
{
  BtVec middle = flattener->pixel_at (flattener->data, (from + to) / 2);
  double flatness = bt_chord_distance (start, end, middle);
  BtBox hull = bt_box_grow (bt_box_include (bt_box_of_corners (start, end), middle), 2 * flatness);
  bool is_flat = depth >= LEAST_CURVE_DEPTH && flatness < FLATNESS && !bt_cairo_is_far (start) &&
                 !bt_cairo_is_far (end);

  if (depth == MAX_CURVE_DEPTH || !isfinite (flatness) ||
      (depth >= LEAST_CURVE_DEPTH && !bt_box_overlaps (hull, flattener->clip))) {
    flattener->is_drawing = false;
  } else if (is_flat) {
    if (!flattener->is_drawing)
      cairo_move_to (flattener->cr, start.x, start.y);
    cairo_line_to (flattener->cr, end.x, end.y);
    flattener->is_drawing = true;
  } else {
    flatten_between (flattener, from, start, (from + to) / 2, middle, depth + 1);
    flatten_between (flattener, (from + to) / 2, middle, to, end, depth + 1);
  }
}

void
bt_cairo_curve (cairo_t *cr, BtVec (*pixel_at) (gconstpointer data, double t), gconstpointer data)
{
  g_return_if_fail (pixel_at != NULL);

  Flattener flattener = { cr, pixel_at, data, bt_cairo_clip (cr) };

  flatten_between (&flattener, 0, pixel_at (data, 0), FIRST_SPLIT, pixel_at (data, FIRST_SPLIT), 0);
  flatten_between (&flattener, FIRST_SPLIT, pixel_at (data, FIRST_SPLIT), 1, pixel_at (data, 1), 0);
}

cairo_status_t
bt_cairo_append_bytes (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}
