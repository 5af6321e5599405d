/* Path data: SVG 1.1, section 8.3 and appendix F.6. */

#include "svg/bt-svg-syntax.h"

#define SEPARATORS " \t\r\n\f,"
/* A closing line shorter than this share of its distance from the origin is rounding. */
#define ROUNDING 1e-9

typedef struct {
  const char *at;
  GPtrArray *paths;
  BtPath *path; /* the subpath in hand, or NULL */
  int segments; /* of those before it, and one more for each */
  BtVec start, pen;
  BtVec handle;  /* the last control point, for S and T to mirror */
  char previous; /* command, in upper case */
  bool relative;
} Pen;

static BtPath *
subpath (Pen *pen)
{
  if (!pen->path) {
    pen->path = bt_path_new (false);
    g_ptr_array_add (pen->paths, pen->path);
  }
  return pen->path;
}

static void
end_subpath (Pen *pen)
{
  pen->segments += pen->path ? bt_path_segment_count (pen->path) + 1 : 0;
  pen->path = NULL;
  pen->pen = pen->start;
}

static bool
take_point (Pen *pen, BtVec *point)
{
  *point = bt_vec (0, 0);
  if (!bt_svg_number (&pen->at, &point->x) || !bt_svg_number (&pen->at, &point->y))
    return false;
  if (pen->relative)
    *point = bt_add (*point, pen->pen);
  return true;
}

/* A flag is one character, and needs nothing after it. */
static bool
take_flag (Pen *pen, bool *flag)
{
  pen->at += strspn (pen->at, SEPARATORS);
  *flag = *pen->at == '1';
  return (*pen->at == '0' || *pen->at == '1') && pen->at++;
}

static void
line_to (Pen *pen, BtVec point)
{
  bt_append_line (subpath (pen), pen->pen, point);
  pen->pen = point;
}

static bool
take_move (Pen *pen)
{
  if (!take_point (pen, &pen->start))
    return false;
  end_subpath (pen);
  return true;
}

static bool
take_line (Pen *pen, char command)
{
  BtVec point = pen->pen;
  double *coordinate = command == 'H' ? &point.x : &point.y;
  double base = pen->relative ? *coordinate : 0;

  if (command == 'L' ? !take_point (pen, &point) : !bt_svg_number (&pen->at, coordinate))
    return false;
  if (command != 'L')
    *coordinate += base;
  line_to (pen, point);
  return true;
}

static bool
take_curve (Pen *pen, char command)
{
  bool is_cubic = command == 'C' || command == 'S';
  bool is_short = command == 'S' || command == 'T';
  BtSegment segment = { is_cubic ? 3 : 2,
                        { { pen->pen, 1 }, { pen->pen, 1 }, { pen->pen, 1 }, { pen->pen, 1 } } };

  if (is_short && strchr (is_cubic ? "CS" : "QT", pen->previous))
    segment.controls[1].point = bt_lerp (pen->handle, pen->pen, 2);
  for (int i = is_short ? 2 : 1; i <= segment.degree; i++)
    if (!take_point (pen, &segment.controls[i].point))
      return false;

  bt_path_append (subpath (pen), &segment, (BtProvenance){ 0 });
  pen->handle = segment.controls[segment.degree - 1].point;
  pen->pen = bt_segment_end (&segment);
  return true;
}

/* In the ellipse's own frame, scaled to a unit circle. Radii that are too small grow to fit. */
static void
arc_to (Pen *pen, BtVec radii, double degrees, bool large, bool positive, BtVec end)
{
  BtVec axis = bt_direction_in_degrees (degrees);
  BtVec middle = bt_lerp (pen->pen, end, 0.5);
  BtVec half = bt_vec (bt_dot (bt_sub (end, middle), axis) / radii.x,
                       bt_cross (axis, bt_sub (end, middle)) / radii.y);
  double growth = fmax (bt_norm (half), 1);
  BtVec u = bt_scale (axis, radii.x * growth);
  BtVec v = bt_scale (bt_left_perp (axis), radii.y * growth);
  double sine = fmin (bt_norm (half), 1);
  BtVec centre = bt_scale (bt_left_perp (bt_normalise (half)),
                           (large == positive ? -1 : 1) * sqrt (1 - sine * sine));
  double sweep = large ? 2 * (G_PI - asin (sine)) : 2 * asin (sine);

  bt_append_arc (subpath (pen), bt_add_scaled (bt_add_scaled (middle, u, centre.x), v, centre.y), u,
                 v, bt_heading (bt_sub (bt_scale (half, -1 / growth), centre)),
                 positive ? sweep : -sweep);
  pen->pen = end;
}

static bool
take_arc (Pen *pen)
{
  BtVec radii = { 0 };
  BtVec end;
  double degrees = 0;
  bool large = false;
  bool positive = false;

  if (!bt_svg_number (&pen->at, &radii.x) || !bt_svg_number (&pen->at, &radii.y) ||
      !bt_svg_number (&pen->at, &degrees))
    return false;
  if (!take_flag (pen, &large) || !take_flag (pen, &positive) || !take_point (pen, &end))
    return false;

  if (radii.x == 0 || radii.y == 0 || bt_vec_equal (end, pen->pen))
    line_to (pen, end);
  else
    arc_to (pen, bt_vec (fabs (radii.x), fabs (radii.y)), degrees, large, positive, end);
  return true;
}

static bool
close_path (Pen *pen)
{
  if (pen->path && bt_distance (pen->pen, pen->start) > ROUNDING * bt_norm (pen->start))
    line_to (pen, pen->start);
  if (pen->path)
    bt_path_set_closed (pen->path, true);
  end_subpath (pen);
  return true;
}

static bool
take_arguments (Pen *pen, char command)
{
  if (command == 'M')
    return take_move (pen);
  if (command == 'Z')
    return close_path (pen);
  if (command == 'A')
    return take_arc (pen);
  if (strchr ("LHV", command))
    return take_line (pen, command);
  return strchr ("CSQT", command) && take_curve (pen, command);
}

bool
bt_svg_path (const char *data, int most, GPtrArray *paths)
{
  Pen pen = { data + strspn (data, SEPARATORS), paths, .previous = 'Z' };

  if (*pen.at && g_ascii_toupper (*pen.at) != 'M')
    return false;

  while (*pen.at && pen.segments + (pen.path ? bt_path_segment_count (pen.path) : 0) <= most) {
    /* Without a letter the last command goes on, and a move goes on as lines. */
    char command = pen.previous == 'M' ? 'L' : pen.previous;

    if (g_ascii_isalpha (*pen.at)) {
      pen.relative = g_ascii_islower (*pen.at);
      command = g_ascii_toupper (*pen.at++);
    } else if (command == 'Z') {
      return false;
    }
    if (!take_arguments (&pen, command))
      return false;

    pen.previous = command;
    pen.at += strspn (pen.at, SEPARATORS);
  }
  return true;
}
