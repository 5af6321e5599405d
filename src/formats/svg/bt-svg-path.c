#include "svg/bt-svg-path.h"

#include "import/bt-append.h"
#include "svg/bt-svg-syntax.h"

#define SEPARATORS " \t\r\n\f,"
/* A closing line shorter than this share of its distance from the origin is rounding. With
 * less, relative commands would leave a stray segment; with more, a real one would be lost. */
#define ROUNDING 1e-9

typedef struct {
  const char *at;
  GPtrArray *paths;
  BtPath *path;  /* the current subpath, or NULL */
  int segments;  /* of those before it, and one more for each */
  BtVec start;   /* of the current subpath */
  BtVec pen;     /* the current point */
  BtVec handle;  /* the last control point, for S and T to mirror */
  char previous; /* command, in upper case */
  bool relative;
} Parser;

static BtPath *
subpath (Parser *parser)
{
  if (!parser->path) {
    parser->path = bt_path_new (false);
    g_ptr_array_add (parser->paths, parser->path);
  }
  return parser->path;
}

static void
end_subpath (Parser *parser)
{
  parser->segments += parser->path ? bt_path_segment_count (parser->path) + 1 : 0;
  parser->path = NULL;
  parser->pen = parser->start;
}

static bool
read_point (Parser *parser, BtVec *point)
{
  *point = bt_vec (0, 0);
  if (!bt_svg_number (&parser->at, &point->x) || !bt_svg_number (&parser->at, &point->y))
    return false;
  if (parser->relative)
    *point = bt_add (*point, parser->pen);
  return true;
}

/* A flag is one character, and needs nothing after it. */
static bool
read_flag (Parser *parser, bool *flag)
{
  parser->at += strspn (parser->at, SEPARATORS);
  *flag = *parser->at == '1';
  if (!*flag && *parser->at != '0')
    return false;
  parser->at++;
  return true;
}

static void
line_to (Parser *parser, BtVec point)
{
  bt_append_line (subpath (parser), parser->pen, point);
  parser->pen = point;
}

static bool
read_move (Parser *parser)
{
  if (!read_point (parser, &parser->start))
    return false;
  end_subpath (parser);
  return true;
}

static bool
read_line (Parser *parser, char command)
{
  BtVec point = parser->pen;
  double *coordinate = command == 'H' ? &point.x : &point.y;
  double base = parser->relative ? *coordinate : 0;

  if (command == 'L' ? !read_point (parser, &point) : !bt_svg_number (&parser->at, coordinate))
    return false;
  if (command != 'L')
    *coordinate += base;
  line_to (parser, point);
  return true;
}

static bool
read_curve (Parser *parser, char command)
{
  bool is_cubic = command == 'C' || command == 'S';
  bool is_short = command == 'S' || command == 'T';
  BtSegment segment = {
    is_cubic ? 3 : 2,
    { { parser->pen, 1 }, { parser->pen, 1 }, { parser->pen, 1 }, { parser->pen, 1 } }
  };

  if (is_short && strchr (is_cubic ? "CS" : "QT", parser->previous))
    segment.controls[1].point = bt_lerp (parser->handle, parser->pen, 2);
  for (int i = is_short ? 2 : 1; i <= segment.degree; i++)
    if (!read_point (parser, &segment.controls[i].point))
      return false;

  bt_path_append (subpath (parser), &segment, (BtProvenance) { 0 });
  parser->handle = segment.controls[segment.degree - 1].point;
  parser->pen = bt_segment_end (&segment);
  return true;
}

/* In the ellipse's own frame, scaled to a unit circle. Radii that are too small grow to fit. */
static void
arc_to (Parser *parser, BtVec radii, double degrees, bool large, bool positive, BtVec end)
{
  BtVec axis = bt_direction_in_degrees (degrees);
  BtVec middle = bt_lerp (parser->pen, end, 0.5);
  BtVec half = bt_vec (bt_dot (bt_sub (end, middle), axis) / radii.x,
                       bt_cross (axis, bt_sub (end, middle)) / radii.y);
  double growth = fmax (bt_norm (half), 1);
  BtVec u = bt_scale (axis, radii.x * growth);
  BtVec v = bt_scale (bt_left_perp (axis), radii.y * growth);
  double sine = fmin (bt_norm (half), 1);
  BtVec centre = bt_scale (bt_left_perp (bt_normalise (half)),
                           (large == positive ? -1 : 1) * sqrt (1 - sine * sine));
  double sweep = large ? 2 * (G_PI - asin (sine)) : 2 * asin (sine);

  bt_append_arc (subpath (parser), bt_add_scaled (bt_add_scaled (middle, u, centre.x), v, centre.y),
                 u, v, bt_heading (bt_sub (bt_scale (half, -1 / growth), centre)),
                 positive ? sweep : -sweep);
  parser->pen = end;
}

static bool
read_arc (Parser *parser)
{
  BtVec radii = { 0 };
  BtVec end;
  double degrees = 0;
  bool large = false;
  bool positive = false;

  if (!bt_svg_number (&parser->at, &radii.x) || !bt_svg_number (&parser->at, &radii.y) ||
      !bt_svg_number (&parser->at, &degrees))
    return false;
  if (!read_flag (parser, &large) || !read_flag (parser, &positive) || !read_point (parser, &end))
    return false;

  if (radii.x == 0 || radii.y == 0 || bt_vec_equal (end, parser->pen))
    line_to (parser, end);
  else
    arc_to (parser, bt_vec (fabs (radii.x), fabs (radii.y)), degrees, large, positive, end);
  return true;
}

static bool
close_path (Parser *parser)
{
  if (parser->path && bt_distance (parser->pen, parser->start) > ROUNDING * bt_norm (parser->start))
    line_to (parser, parser->start);
  if (parser->path)
    bt_path_set_closed (parser->path, true);
  end_subpath (parser);
  return true;
}

static bool
read_arguments (Parser *parser, char command)
{
  if (command == 'M')
    return read_move (parser);
  if (command == 'Z')
    return close_path (parser);
  if (command == 'A')
    return read_arc (parser);
  if (strchr ("LHV", command))
    return read_line (parser, command);
  return strchr ("CSQT", command) && read_curve (parser, command);
}

bool
bt_svg_parse_path (const char *data, int max_segments, GPtrArray *paths)
{
  Parser parser = { data + strspn (data, SEPARATORS), paths, .previous = 'Z' };

  if (*parser.at && g_ascii_toupper (*parser.at) != 'M')
    return false;

  while (*parser.at && parser.segments + (parser.path ? bt_path_segment_count (parser.path) : 0) <=
                           max_segments) {
    /* Without a letter the last command goes on, and a move goes on as lines. */
    char command = parser.previous == 'M' ? 'L' : parser.previous;

    if (g_ascii_isalpha (*parser.at)) {
      parser.relative = g_ascii_islower (*parser.at);
      command = g_ascii_toupper (*parser.at++);
    } else if (command == 'Z') {
      return false;
    }
    if (!read_arguments (&parser, command))
      return false;

    parser.previous = command;
    parser.at += strspn (parser.at, SEPARATORS);
  }
  return true;
}
