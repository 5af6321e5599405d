#include "model/bt-style.h"

#include <math.h>
#include <string.h>

/* A dash and a gap are each a fixed length and so many widths, so that a hairline's can still be
 * seen, and a thick line's caps do not fill its gaps. */
#define LEAST_DASH 2.0
#define LEAST_GAP 1.5
#define DASH_WIDTHS 3
#define GAP_WIDTHS 2

/* Finer dashes could not be seen, and would take for ever to draw. */
#define SHORTEST_PERIOD 0.05

bool
bt_style_is_set (const BtStyle *style)
{
  return style->has_stroke || style->has_fill || style->dashed || style->width > 0;
}

bool
bt_style_equal (const BtStyle *a, const BtStyle *b)
{
  return a->has_stroke == b->has_stroke && a->stroke == b->stroke && a->has_fill == b->has_fill &&
         a->fill == b->fill && a->dashed == b->dashed && a->width == b->width &&
         a->dash == b->dash && a->gap == b->gap;
}

bool
bt_style_is_stroked (const BtStyle *style)
{
  return style->has_stroke || !style->has_fill || style->dashed || style->width > 0;
}

double
bt_style_width (const BtStyle *style)
{
  return style->width > 0 ? style->width : BT_DEFAULT_STROKE_WIDTH;
}

BtDashes
bt_style_dashes (const BtStyle *style)
{
  double dash = style->dash > 0 ? style->dash : LEAST_DASH + DASH_WIDTHS * bt_style_width (style);
  double gap = style->gap > 0 ? style->gap : LEAST_GAP + GAP_WIDTHS * bt_style_width (style);

  return style->dashed ? (BtDashes) { dash, fmax (dash + gap, SHORTEST_PERIOD) } : (BtDashes) { 0 };
}

bool
bt_rgb_parse (const char *text, guint32 *rgb)
{
  gsize digits = text[0] == '#' ? strspn (text + 1, "0123456789abcdefABCDEF") : 0;

  if ((digits != 3 && digits != 6) || text[1 + digits] != '\0')
    return false;

  *rgb = 0;
  for (gsize i = 0; i < 6; i++)
    *rgb = *rgb << 4 | g_ascii_xdigit_value (text[1 + i * digits / 6]);
  return true;
}

BtRgbText
bt_rgb_text (guint32 rgb)
{
  BtRgbText written;

  g_snprintf (written.text, sizeof written.text, "#%06x", rgb & BT_WHITE);
  return written;
}

static guint32
channel_of (double value)
{
  return (guint32) round (fmin (fmax (value, 0), 255));
}

guint32
bt_rgb_of_channels (double red, double green, double blue)
{
  return channel_of (red) << 16 | channel_of (green) << 8 | channel_of (blue);
}

/* A primary is at full strength within 60° of its own hue, and gone beyond 120°. */
static double
primary_at (double degrees, double own_hue, double least, double most)
{
  double strength = 2 - fabs (remainder (degrees - own_hue, 360)) / 60;

  return least + (most - least) * fmin (fmax (strength, 0), 1);
}

guint32
bt_rgb_of_hue (double degrees, double least, double most)
{
  return bt_rgb_of_channels (primary_at (degrees, 0, least, most),
                             primary_at (degrees, 120, least, most),
                             primary_at (degrees, 240, least, most));
}
