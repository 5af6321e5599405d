#include "svg/bt-svg-transform.h"

#include <string.h>

#define WHITE_SPACE " \t\r\n\f"

/* Those of matrix(). */
#define MAX_ARGUMENTS 6

static BtAffine
matrix (double a, double b, double c, double d, double e, double f)
{
  return (BtAffine) { { a, b, 0 }, { c, d, 0 }, { 0, 0, 1 }, { e, f, 0 } };
}

static BtAffine
skew (double x_degrees, double y_degrees)
{
  return matrix (1, tan (bt_radians (y_degrees)), tan (bt_radians (x_degrees)), 1, 0, 0);
}

/* `name` is in lower case. Arguments that were not given are 0. */
static bool
transform_named (const char *name, const double *v, int count, BtAffine *affine)
{
  const struct {
    const char *name;
    guint counts; /* a bit for each that it takes */
    BtAffine affine;
  } known[] = {
    { "matrix", 1 << 6, matrix (v[0], v[1], v[2], v[3], v[4], v[5]) },
    { "translate", 1 << 1 | 1 << 2, matrix (1, 0, 0, 1, v[0], v[1]) },
    { "translate3d", 1 << 3, matrix (1, 0, 0, 1, v[0], v[1]) },
    { "translatex", 1 << 1, matrix (1, 0, 0, 1, v[0], 0) },
    { "translatey", 1 << 1, matrix (1, 0, 0, 1, 0, v[0]) },
    { "scale", 1 << 1 | 1 << 2, matrix (v[0], 0, 0, v[count > 1], 0, 0) },
    { "scalex", 1 << 1, matrix (v[0], 0, 0, 1, 0, 0) },
    { "scaley", 1 << 1, matrix (1, 0, 0, v[0], 0, 0) },
    { "rotate", 1 << 1 | 1 << 3, bt_affine_rotate (bt_vec (v[1], v[2]), bt_radians (v[0])) },
    { "skew", 1 << 1 | 1 << 2, skew (v[0], v[1]) },
    { "skewx", 1 << 1, skew (v[0], 0) },
    { "skewy", 1 << 1, skew (0, v[0]) },
  };

  for (guint i = 0; i < G_N_ELEMENTS (known); i++) {
    if (g_str_equal (known[i].name, name) && (known[i].counts >> count & 1)) {
      *affine = known[i].affine;
      return true;
    }
  }
  return false;
}

static bool
read_character (const char **text, char wanted)
{
  *text += strspn (*text, WHITE_SPACE);
  if (**text != wanted)
    return false;
  ++*text;
  return true;
}

/* An angle comes in degrees, and a length in user units. */
static bool
read_argument (const char **text, BtSvgBasis basis, double *value)
{
  static const struct {
    const char *name;
    double degrees;
  } angles[] = { { "deg", 1 }, { "rad", 180 / G_PI }, { "grad", 0.9 }, { "turn", 360 } };
  double factor = NAN;

  if (!bt_svg_number (text, value))
    return false;

  gsize length = strspn (*text, G_CSET_a_2_z "%");

  if (length == 0)
    return true;

  g_autofree char *one = g_strdup_printf ("1%.*s", (int) length, *text);

  for (guint i = 0; i < G_N_ELEMENTS (angles); i++)
    if (g_str_equal (angles[i].name, one + 1))
      factor = angles[i].degrees;
  if (isnan (factor) && !bt_svg_length (one, basis, &factor))
    return false;
  *text += length;
  *value *= factor;
  return true;
}

static bool
read_transform (const char **text, BtVec size, BtSvgBasis basis, BtAffine *affine)
{
  g_autofree char *name = g_ascii_strdown (*text, (gssize) strspn (*text, G_CSET_a_2_z "XY3"));
  double arguments[MAX_ARGUMENTS] = { 0 };
  int count = 0;

  *text += strlen (name);
  if (!read_character (text, '('))
    return false;

  for (; count < MAX_ARGUMENTS; count++) {
    basis.whole = count > 0 || g_str_has_suffix (name, "y") ? size.y : size.x;
    if (g_str_has_prefix (name, "scale"))
      basis.whole = 1;
    if (!read_argument (text, basis, &arguments[count]))
      break;
  }
  return read_character (text, ')') && transform_named (name, arguments, count, affine);
}

bool
bt_svg_transform (const char *text, BtBox box, BtSvgBasis basis, BtAffine *affine)
{
  BtAffine total = matrix (1, 0, 0, 1, 0, 0);

  if (!text)
    return false;

  while (!g_str_equal (text, "none") && text[strspn (text, WHITE_SPACE ",")]) {
    BtAffine inner;

    text += strspn (text, WHITE_SPACE ",");
    if (!read_transform (&text, bt_box_size (box), basis, &inner))
      return false;
    total = bt_affine_then (&inner, &total);
  }
  *affine = total;
  return true;
}

static double
place_along (const char *word, double size, BtSvgBasis basis)
{
  double place = size / 2;

  basis.whole = size;
  if (g_str_equal (word, "left") || g_str_equal (word, "top"))
    return 0;
  if (g_str_equal (word, "right") || g_str_equal (word, "bottom"))
    return size;
  bt_svg_length (word, basis, &place);
  return place;
}

BtVec
bt_svg_transform_origin (const char *text, BtBox box, BtSvgBasis basis)
{
  if (!text)
    return box.min;

  g_autofree char *first = g_strndup (text, strcspn (text, WHITE_SPACE));
  const char *rest = text + strlen (first) + strspn (text + strlen (first), WHITE_SPACE);
  g_autofree char *second = g_strndup (rest, strcspn (rest, WHITE_SPACE));
  bool is_swapped = g_str_equal (first, "top") || g_str_equal (first, "bottom") ||
                    g_str_equal (second, "left") || g_str_equal (second, "right");

  return bt_add (box.min,
                 bt_vec (place_along (is_swapped ? second : first, bt_box_size (box).x, basis),
                         place_along (is_swapped ? first : second, bt_box_size (box).y, basis)));
}
