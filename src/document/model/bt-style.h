/* How a curve looks on paper. Lengths are in millimetres, whatever the document's unit. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define BT_DEFAULT_STROKE_WIDTH 0.25
#define BT_BLACK 0x000000
#define BT_WHITE 0xffffff

/* Room for "#rrggbb". */
typedef struct {
  char text[8];
} BtRgbText;

/* All zero is a plain curve: a thin black line. Colours are 0xRRGGBB, and 0 where there is none. */
typedef struct {
  bool has_stroke;
  bool has_fill; /* only a closed curve shows it */
  bool dashed;
  guint32 stroke;
  guint32 fill;
  double width;     /* of the stroke; 0 for the default */
  double dash, gap; /* of a dashed one; each is 0 to suit its width */
} BtStyle;

/* The length of a dash, and from the start of one to that of the next. */
typedef struct {
  double dash, period;
} BtDashes;

/* Whether it says anything at all. */
bool bt_style_is_set (const BtStyle *style);
bool bt_style_equal (const BtStyle *a, const BtStyle *b);

/* Whether a line is drawn. Only a fill that stands alone has none. */
bool bt_style_is_stroked (const BtStyle *style);

/* Of the stroke, with the default filled in. */
double bt_style_width (const BtStyle *style);

/* Along its stroke, before the round caps are added; all zero for a solid one. */
BtDashes bt_style_dashes (const BtStyle *style);

/* Reads "#rrggbb" or "#rgb", in any case. False, leaving `rgb` alone, for anything else. */
bool bt_rgb_parse (const char *text, guint32 *rgb);

/* As "#rrggbb". */
BtRgbText bt_rgb_text (guint32 rgb);

/* Each channel is from 0 to 255, and is rounded and clamped to that. */
guint32 bt_rgb_of_channels (double red, double green, double blue);

/* From a hue in degrees, and the weakest and the strongest channel. */
guint32 bt_rgb_of_hue (double degrees, double least, double most);

/* Channel 0 is red, 1 green and 2 blue. */
static inline int
bt_rgb_channel (guint32 rgb, int channel)
{
  return (int) (rgb >> (16 - 8 * channel) & 0xff);
}
