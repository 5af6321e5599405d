#include "svg/bt-svg-syntax.h"

#include "bt-number.h"
#include "bt-unit.h"

#define WHITE_SPACE " \t\r\n\f"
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
bt_svg_length (const char *text, BtSvgBasis basis, double *length)
{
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
    { "em", basis.em },
    { "rem", basis.rem },
    { "ex", basis.em / 2 },
    { "ch", basis.em / 2 },
    { "%", basis.whole / 100 },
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

bool
bt_svg_view_box (const char *text, BtBox *box)
{
  double v[4] = { 0 };

  for (int i = 0; i < 4; i++)
    if (!text || !bt_svg_number (&text, &v[i]))
      return false;
  *box = (BtBox) { bt_vec (v[0], v[1]), bt_vec (v[0] + v[2], v[1] + v[3]) };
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

  return (BtAffine) { { scale.x, 0, 0 },
                      { 0, scale.y, 0 },
                      { 0, 0, 1 },
                      { x - scale.x * view_box.min.x, y - scale.y * view_box.min.y, 0 } };
}
