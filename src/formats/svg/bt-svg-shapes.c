#include "svg/bt-svg-shapes.h"

#include "import/bt-append.h"
#include "svg/bt-svg-path.h"
#include "svg/bt-svg-syntax.h"

double
bt_svg_element_length (BtSvgElement *element, const char *name, double fallback)
{
  g_autofree char *attribute = bt_svg_attribute (element->tree, element->element, name);
  g_autofree char *property = bt_svg_css_property (element->style, element->element, name);
  BtSvgBasis basis = element->fonts;

  basis.whole = bt_norm (element->viewport) / G_SQRT2;
  if (strchr (name, 'x') || g_str_equal (name, "width"))
    basis.whole = element->viewport.x;
  else if (strchr (name, 'y') || g_str_equal (name, "height"))
    basis.whole = element->viewport.y;
  if (!bt_svg_length (property, basis, &fallback))
    bt_svg_length (attribute, basis, &fallback);
  return fallback;
}

static BtVec
point_of (BtSvgElement *element, const char *x, const char *y)
{
  return bt_vec (bt_svg_element_length (element, x, 0), bt_svg_element_length (element, y, 0));
}

static BtPath *
add_path (GPtrArray *paths, bool closed)
{
  g_ptr_array_add (paths, bt_path_new (closed));
  return paths->pdata[paths->len - 1];
}

/* A radius that is absent is the same as the other. */
static BtVec
radii_of (BtSvgElement *element)
{
  double x = bt_svg_element_length (element, "rx", -1);
  double y = bt_svg_element_length (element, "ry", -1);

  return bt_vec (fmax (x < 0 ? y : x, 0), fmax (y < 0 ? x : y, 0));
}

static void
add_ellipse (GPtrArray *paths, BtVec centre, BtVec radii)
{
  if (radii.x > 0 && radii.y > 0)
    bt_append_arc (add_path (paths, true), centre, bt_vec (radii.x, 0), bt_vec (0, radii.y), 0,
                   2 * G_PI);
}

static void
add_rectangle (BtSvgElement *element, GPtrArray *paths)
{
  static const BtVec sides[] = { { 1, -1 }, { 1, 1 }, { -1, 1 }, { -1, -1 } };
  BtVec half = bt_scale (point_of (element, "width", "height"), 0.5);
  BtVec middle = bt_add (point_of (element, "x", "y"), half);
  BtVec radii = radii_of (element);

  if (!(half.x > 0 && half.y > 0))
    return;
  radii = radii.x > 0 && radii.y > 0 ? bt_vec (fmin (radii.x, half.x), fmin (radii.y, half.y))
                                     : bt_vec (0, 0);

  BtPath *path = add_path (paths, true);

  /* Each side, and then the corner at its end. */
  for (int i = 0; i < 4; i++) {
    BtVec outward = bt_direction_in_degrees (90 * (i - 1));
    BtVec centres[2];

    for (int end = 0; end < 2; end++)
      centres[end] = bt_add (middle, bt_vec (sides[(i + 3 + end) % 4].x * (half.x - radii.x),
                                             sides[(i + 3 + end) % 4].y * (half.y - radii.y)));

    BtVec lift = bt_vec (outward.x * radii.x, outward.y * radii.y);

    bt_append_line (path, bt_add (centres[0], lift), bt_add (centres[1], lift));
    bt_append_arc (path, centres[1], bt_vec (radii.x, 0), bt_vec (0, radii.y), G_PI_2 * (i - 1),
                   G_PI_2);
  }
}

/* An odd number at the end is left in the text, since it is an error. */
static bool
read_pair (const char **text, BtVec *point)
{
  const char *at = *text;

  if (!bt_svg_number (&at, &point->x) || !bt_svg_number (&at, &point->y))
    return false;
  *text = at;
  return true;
}

static bool
add_points (BtSvgElement *element, bool closed, int max_segments, GPtrArray *paths)
{
  g_autofree char *points = bt_svg_attribute (element->tree, element->element, "points");
  const char *at = points ? points : "";
  BtPath *path = add_path (paths, closed);
  BtVec first = { 0 };
  BtVec pen = { 0 };
  BtVec point = { 0 };

  for (int i = 0; bt_path_segment_count (path) <= max_segments && read_pair (&at, &point); i++) {
    if (i == 0)
      first = point;
    else
      bt_append_line (path, pen, point);
    pen = point;
  }
  if (closed)
    bt_append_line (path, pen, first);
  return at[strspn (at, ", \t\r\n")] == '\0';
}

bool
bt_svg_is_shape (const xmlNode *element)
{
  static const char *const names[] = { "path", "rect",     "circle",  "ellipse",
                                       "line", "polyline", "polygon", NULL };

  return g_strv_contains (names, (const char *) element->name);
}

bool
bt_svg_shape_paths (BtSvgElement *element, int max_segments, GPtrArray *paths)
{
  const xmlNode *node = element->element;
  g_autofree char *data =
      bt_svg_is (node, "path") ? bt_svg_attribute (element->tree, node, "d") : NULL;

  if (data)
    return bt_svg_parse_path (data, max_segments, paths);
  if (bt_svg_is (node, "polyline") || bt_svg_is (node, "polygon"))
    return add_points (element, bt_svg_is (node, "polygon"), max_segments, paths);

  if (bt_svg_is (node, "rect"))
    add_rectangle (element, paths);
  else if (bt_svg_is (node, "circle"))
    add_ellipse (paths, point_of (element, "cx", "cy"), point_of (element, "r", "r"));
  else if (bt_svg_is (node, "ellipse"))
    add_ellipse (paths, point_of (element, "cx", "cy"), radii_of (element));
  else if (bt_svg_is (node, "line"))
    bt_append_line (add_path (paths, false), point_of (element, "x1", "y1"),
                    point_of (element, "x2", "y2"));
  return true;
}
