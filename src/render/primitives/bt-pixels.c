/* A pixel is covered as far as its centre is inside the shape's edge, from half a pixel outside to
 * half a pixel inside. That is the exact area along an axis, and within 5% of it on a diagonal. */

#include "primitives/bt-pixels.h"

#define OPAQUE 0xff000000U
#define ODD_BYTES 0x00ff00ffU
/* The weight of a colour that hides what is below it. */
#define FULL 256
/* In device pixels: a shorter chord has no direction worth trusting, and joins the next. */
#define SHORTEST_CHORD 1e-3
/* In device pixels: well outside any image, and well inside an int. */
#define FAR 1e8

static cairo_rectangle_int_t
clip_of (cairo_t *cr, const BtPixels *pixels)
{
  BtBox clip = { 0 };

  cairo_clip_extents (cr, &clip.min.x, &clip.min.y, &clip.max.x, &clip.max.y);

  BtVec min = bt_pixels_to_device (pixels, clip.min);
  BtVec max = bt_pixels_to_device (pixels, clip.max);

  return (cairo_rectangle_int_t) { (int) round (min.x), (int) round (min.y),
                                   (int) (round (max.x) - round (min.x)),
                                   (int) (round (max.y) - round (min.y)) };
}

BtPixels
bt_pixels_open (cairo_t *cr)
{
  cairo_surface_t *image = cairo_get_target (cr);
  BtPixels pixels = { image };
  BtVec offset = { 0 };

  g_assert (cairo_surface_get_type (image) == CAIRO_SURFACE_TYPE_IMAGE);
  cairo_surface_flush (image);
  cairo_surface_get_device_scale (image, &pixels.density, NULL);
  cairo_surface_get_device_offset (image, &offset.x, &offset.y);
  cairo_user_to_device (cr, &pixels.origin.x, &pixels.origin.y);
  pixels.origin = bt_scale (pixels.origin, pixels.density);
  pixels.clip = clip_of (cr, &pixels);
  pixels.stride = cairo_image_surface_get_stride (image) / sizeof (guint32);
  pixels.data = (guint32 *) cairo_image_surface_get_data (image);
  if (pixels.clip.width > 0)
    pixels.data +=
        (pixels.clip.y + (int) offset.y) * pixels.stride + pixels.clip.x + (int) offset.x;
  return pixels;
}

void
bt_pixels_close (BtPixels *pixels)
{
  cairo_surface_mark_dirty (pixels->image);
}

cairo_surface_t *
bt_image_new (BtVec size, double density)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (size.x * density), (int) ceil (size.y * density));

  cairo_surface_set_device_scale (image, density, density);
  return image;
}

/* Two bytes at a time, each in a half of the word. */
static inline guint32
blend (guint32 opaque, guint32 weight, guint32 below)
{
  guint32 rest = FULL - weight;
  guint32 odd = (opaque & ODD_BYTES) * weight + (below & ODD_BYTES) * rest;
  guint32 even = (opaque >> 8 & ODD_BYTES) * weight + (below >> 8 & ODD_BYTES) * rest;

  return (odd >> 8 & ODD_BYTES) | (even & ~ODD_BYTES);
}

guint32
bt_pixel_over (BtColour colour, guint32 below)
{
  return blend (OPAQUE | colour.rgb, (guint32) round (FULL * MIN (colour.alpha, 1)), below);
}

typedef struct {
  int first, end;
} Range;

/* The pixels of the clip's row or column whose centres are above `low` and at most `high`. */
static inline Range
centres_between (double low, double high, int start, int size)
{
  return (Range) { (int) (CLAMP (low, start, start + size) + 0.5),
                   (int) (CLAMP (high, start, start + size) + 0.5) };
}

void
bt_pixels_fill (const BtPixels *pixels, cairo_rectangle_int_t area, BtColour colour)
{
  cairo_rectangle_int_t clip = pixels->clip;
  Range columns = centres_between (area.x, area.x + area.width, clip.x, clip.width);
  Range rows = centres_between (area.y, area.y + area.height, clip.y, clip.height);
  guint32 weight = (guint32) round (FULL * MIN (colour.alpha, 1));

  for (int y = rows.first; y < rows.end; y++) {
    guint32 *pixel = bt_pixels_at (pixels, columns.first, y);

    for (int x = columns.first; x < columns.end; x++, pixel++)
      *pixel = blend (OPAQUE | colour.rgb, weight, *pixel);
  }
}

cairo_rectangle_int_t
bt_pixels_snap (const BtPixels *pixels, BtBox box)
{
  BtVec corner = bt_pixels_to_device (pixels, box.min);
  BtVec size = bt_scale (bt_box_size (box), pixels->density);

  /* Rounding a little down keeps a hairline to one device pixel at 150%. */
  return (cairo_rectangle_int_t) { (int) floor (CLAMP (corner.x, -FAR, FAR)),
                                   (int) floor (CLAMP (corner.y, -FAR, FAR)),
                                   (int) CLAMP (size.x + 0.25, 1, FAR),
                                   (int) CLAMP (size.y + 0.25, 1, FAR) };
}

/* Lengths from here on are in device pixels. */
typedef struct {
  guint32 opaque;
  double weight; /* where it covers a whole pixel */
  double reach;  /* from its middle to the furthest centre of a pixel that it touches */
  double most;   /* of a pixel that it can cover */
} Nib;

static Nib
nib_of (const BtPixels *pixels, BtColour colour, double width)
{
  width *= pixels->density;
  return (Nib) { OPAQUE | colour.rgb, FULL * MIN (colour.alpha, 1), (width + 1) / 2,
                 MIN (width, 1) };
}

/* Two chords share out the pixels at their join along the line that halves its angle. */
typedef struct {
  BtVec point;
  BtVec ahead; /* across that line; 0 at an end, where there is nothing to share */
} Join;

static inline double
beyond (const Join *join, double x, double y)
{
  return (x - join->point.x) * join->ahead.x + (y - join->point.y) * join->ahead.y;
}

typedef struct {
  Join start, end;
  BtVec direction;
  double length;
} Chord;

static inline void
ink_row (const BtPixels *pixels, int row, Range columns, const Chord *chord, const Nib *nib)
{
  guint32 *pixel = bt_pixels_at (pixels, columns.first, row);
  double y = row + 0.5;
  bool is_last = chord->end.ahead.x == 0 && chord->end.ahead.y == 0;
  double down = y - chord->start.point.y;

  for (int column = columns.first; column < columns.end; column++, pixel++) {
    double x = column + 0.5;
    double right = x - chord->start.point.x;
    double along = right * chord->direction.x + down * chord->direction.y;
    double distance = fabs (down * chord->direction.x - right * chord->direction.y);
    double overshoot = MAX (-along, along - chord->length);

    if (distance >= nib->reach || overshoot >= nib->reach)
      continue;
    if (overshoot > 0)
      distance = sqrt (distance * distance + overshoot * overshoot);
    if (distance < nib->reach && beyond (&chord->start, x, y) >= 0 &&
        (is_last || beyond (&chord->end, x, y) < 0))
      *pixel =
          blend (nib->opaque, (int) (nib->weight * MIN (nib->reach - distance, nib->most)), *pixel);
  }
}

static void
ink_chord (const BtPixels *pixels, Chord chord, Nib nib)
{
  cairo_rectangle_int_t clip = pixels->clip;
  BtVec from = chord.start.point;
  BtVec to = chord.end.point;
  double left = MIN (from.x, to.x) - nib.reach;
  double right = MAX (from.x, to.x) + nib.reach;

  if (!(chord.length < FAR && right > clip.x && left < clip.x + clip.width))
    return;

  Range rows = centres_between (MIN (from.y, to.y) - nib.reach, MAX (from.y, to.y) + nib.reach,
                                clip.y, clip.height);
  /* A level chord takes its whole box. */
  bool is_level = fabs (chord.direction.y) * chord.length < 1;
  double slope = is_level ? 0 : chord.direction.x / chord.direction.y;
  double half_run = is_level ? INFINITY : nib.reach / fabs (chord.direction.y);

  for (int row = rows.first; row < rows.end; row++) {
    double middle = from.x + (row + 0.5 - from.y) * slope;

    ink_row (pixels, row,
             centres_between (MAX (middle - half_run, left), MIN (middle + half_run, right), clip.x,
                              clip.width),
             &chord, &nib);
  }
}

/* The chord from `from` to the next point that is not on top of it; of no length if there is none.
 * Moves `*next` past that point. */
static Chord
take_chord (const BtPixels *pixels, BtVec from, const BtVec *points, int count, int *next)
{
  while (*next < count) {
    BtVec to = bt_pixels_to_device (pixels, points[(*next)++]);
    double length = bt_distance (from, to);

    if (length > SHORTEST_CHORD)
      return (Chord) { { from }, { to }, bt_scale (bt_sub (to, from), 1 / length), length };
  }
  return (Chord) { 0 };
}

void
bt_pixels_stroke (const BtPixels *pixels, const BtVec *points, int count, BtColour colour,
                  double width)
{
  if (count < 2)
    return;

  Nib nib = nib_of (pixels, colour, width);
  int next = 1;
  Chord chord = take_chord (pixels, bt_pixels_to_device (pixels, points[0]), points, count, &next);

  while (chord.length > 0) {
    Chord following = take_chord (pixels, chord.end.point, points, count, &next);

    if (following.length > 0)
      chord.end.ahead = following.start.ahead = bt_add (chord.direction, following.direction);
    ink_chord (pixels, chord, nib);
    chord = following;
  }
}

void
bt_pixels_disc (const BtPixels *pixels, BtVec centre, double radius, BtColour colour)
{
  Join dot = { bt_pixels_to_device (pixels, centre) };

  if (!bt_cairo_is_far (centre))
    ink_chord (pixels, (Chord) { dot, dot, bt_vec (1, 0) }, nib_of (pixels, colour, 2 * radius));
}

void
bt_pixels_dot (const BtPixels *pixels, BtVec centre, double radius, BtColour fill, BtColour outline,
               double width)
{
  bt_pixels_disc (pixels, centre, radius + width / 2, outline);
  bt_pixels_disc (pixels, centre, radius - width / 2, fill);
}
