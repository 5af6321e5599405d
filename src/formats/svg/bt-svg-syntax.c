#include "svg/bt-svg-syntax.h"

#include "bt-number.h"
#include "bt-unit.h"

#define WHITE_SPACE " \t\r\n\f"
/* Those of matrix(). */
#define MAX_ARGUMENTS 6
/* In pixels, as in browsers. The file's own font sizes are not followed. */
#define DEFAULT_FONT_SIZE 16.0

bool
bt_svg_number (const char **text, double *number)
{
  const char *at = *text + strspn (*text, WHITE_SPACE);

  at += *at == ',';
  at += strspn (at, WHITE_SPACE);
  if (!bt_number_scan (&at, number))
    return false;
  *text = at;
  return true;
}

bool
bt_svg_length (const char *text, double hundred_percent, double *length)
{
  g_return_val_if_fail (length != NULL, false);

  const struct {
    const char *name;
    double pixels;
  } units[] = {
    { "", 1 },
    { "px", 1 },
    { "mm", 1 / BT_MM_PER_PIXEL },
    { "cm", 10 / BT_MM_PER_PIXEL },
    { "q", 0.25 / BT_MM_PER_PIXEL },
    { "in", 96 },
    { "pt", 96.0 / 72 },
    { "pc", 16 },
    { "em", DEFAULT_FONT_SIZE },
    { "rem", DEFAULT_FONT_SIZE },
    { "ex", DEFAULT_FONT_SIZE / 2 },
    { "%", hundred_percent / 100 },
  };
  double number = 0;

  if (!text || !bt_svg_number (&text, &number))
    return false;

  g_autofree char *unit = g_strstrip (g_ascii_strdown (text, -1));

  for (guint i = 0; i < G_N_ELEMENTS (units); i++) {
    if (g_str_equal (units[i].name, unit)) {
      *length = number * units[i].pixels;
      return true;
    }
  }
  return false;
}

static BtAffine
matrix (double a, double b, double c, double d, double e, double f)
{
  return (BtAffine){ { a, b, 0 }, { c, d, 0 }, { 0, 0, 1 }, { e, f, 0 } };
}

static bool
transform_named (const char *name, const double *v, int count, BtAffine *affine)
{
  if (g_str_equal (name, "matrix") && count == 6)
    *affine = matrix (v[0], v[1], v[2], v[3], v[4], v[5]);
  else if (g_str_equal (name, "translate") && (count == 1 || count == 2))
    *affine = matrix (1, 0, 0, 1, v[0], v[1]);
  else if (g_str_equal (name, "scale") && (count == 1 || count == 2))
    *affine = matrix (v[0], 0, 0, v[count - 1], 0, 0);
  else if (g_str_equal (name, "rotate") && (count == 1 || count == 3))
    *affine = bt_affine_rotate (bt_vec (v[1], v[2]), bt_radians (v[0]));
  else if (g_str_equal (name, "skewX") && count == 1)
    *affine = matrix (1, 0, tan (bt_radians (v[0])), 1, 0, 0);
  else if (g_str_equal (name, "skewY") && count == 1)
    *affine = matrix (1, tan (bt_radians (v[0])), 0, 1, 0, 0);
  else
    return false;
  return true;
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

static bool
read_transform (const char **text, BtAffine *affine)
{
  g_autofree char *name = g_strndup (*text, strspn (*text, G_CSET_a_2_z "XY"));
  double arguments[MAX_ARGUMENTS] = { 0 };
  int count = 0;

  *text += strlen (name);
  if (!read_character (text, '('))
    return false;
  while (count < MAX_ARGUMENTS && bt_svg_number (text, &arguments[count]))
    count++;
  return read_character (text, ')') && transform_named (name, arguments, count, affine);
}

BtAffine
bt_svg_transform (const char *text)
{
  const BtAffine identity = matrix (1, 0, 0, 1, 0, 0);
  BtAffine total = identity;

  while (text && text[strspn (text, WHITE_SPACE ",")]) {
    BtAffine inner;

    text += strspn (text, WHITE_SPACE ",");
    if (!read_transform (&text, &inner))
      return identity;
    total = bt_affine_then (&inner, &total);
  }
  return total;
}

bool
bt_svg_view_box (const char *text, BtBox *box)
{
  g_return_val_if_fail (box != NULL, false);

  double v[4] = { 0 };

  for (int i = 0; i < 4; i++)
    if (!text || !bt_svg_number (&text, &v[i]))
      return false;
  *box = (BtBox){ bt_vec (v[0], v[1]), bt_vec (v[0] + v[2], v[1] + v[3]) };
  return v[2] > 0 && v[3] > 0;
}

static double
alignment (const char *aspect, const char *at_start, const char *at_end)
{
  if (strstr (aspect, at_start))
    return 0;
  return strstr (aspect, at_end) ? 1 : 0.5;
}

BtAffine
bt_svg_fit (BtBox view_box, BtBox viewport, const char *aspect)
{
  const char *rule = aspect ? aspect : "";
  BtVec from = bt_box_size (view_box);
  BtVec to = bt_box_size (viewport);
  BtVec scale = bt_vec (to.x / from.x, to.y / from.y);

  if (!strstr (rule, "none"))
    scale.x = scale.y = strstr (rule, "slice") ? fmax (scale.x, scale.y) : fmin (scale.x, scale.y);

  double x = viewport.min.x + alignment (rule, "xMin", "xMax") * (to.x - scale.x * from.x);
  double y = viewport.min.y + alignment (rule, "YMin", "YMax") * (to.y - scale.y * from.y);

  return matrix (scale.x, 0, 0, scale.y, x - scale.x * view_box.min.x,
                 y - scale.y * view_box.min.y);
}
