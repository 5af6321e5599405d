#include "svg/bt-svg-paint.h"

#include "svg/bt-svg-syntax.h"

#include <math.h>
#include <pango/pango.h>
#include <string.h>

/* In mm. A line this near to the default width has that, as one of a pixel does. */
#define SAME_WIDTH 0.05

/* Widths are kept to a thousandth of a millimetre, and to a metre at most. */
#define WIDTH_STEPS_PER_MM 1000
#define WIDEST 1000

/* Of gradients that take their stops from another. */
#define MAX_REFERENCES 4

/* Of a gradient's children, which are looked at for every shape that has it. */
#define MAX_BEFORE_STOP 16

BtSvgPaint
bt_svg_paint_initial (void)
{
  return (BtSvgPaint) { .fill = { BT_SVG_COLOUR, BT_BLACK }, .width = 1 };
}

/* The first three arguments of rgb() or hsl(). A percentage is scaled to `whole`. */
static bool
read_arguments (const char *text, double whole, double arguments[3])
{
  const char *at = strchr (text, '(');

  for (int i = 0; at && i < 3; i++) {
    at += strspn (at, "(%deg");
    if (!bt_svg_number (&at, &arguments[i]))
      return false;
    if (*at == '%')
      arguments[i] *= whole / 100;
  }
  return at != NULL;
}

static guint32
rgb_of_hsl (double hue, double saturation, double lightness)
{
  double spread = saturation * fmin (lightness, 1 - lightness);

  return bt_rgb_of_hue (hue, 255 * (lightness - spread), 255 * (lightness + spread));
}

/* Pango knows the names and the hexadecimal forms of CSS. */
static bool
read_colour (const char *text, guint32 *rgb)
{
  g_autofree char *word = g_strndup (text, strcspn (text, " "));
  double numbers[3];
  PangoColor colour;
  guint16 alpha = 0;

  if (g_ascii_strncasecmp (text, "rgb", 3) == 0 && read_arguments (text, 255, numbers))
    *rgb = bt_rgb_of_channels (numbers[0], numbers[1], numbers[2]);
  else if (g_ascii_strncasecmp (text, "hsl", 3) == 0 && read_arguments (text, 1, numbers))
    *rgb = rgb_of_hsl (numbers[0], numbers[1], numbers[2]);
  else if (pango_color_parse_with_alpha (&colour, &alpha, word))
    *rgb = bt_rgb_of_channels (colour.red >> 8, colour.green >> 8, colour.blue >> 8);
  else
    return false;
  return true;
}

/* `reference` is "#id" or "url(#id)". */
static const xmlNode *
follow (BtSvgTree *tree, const char *reference)
{
  const char *hash = reference ? strchr (reference, '#') : NULL;
  g_autofree char *id = hash ? g_strndup (hash + 1, strcspn (hash + 1, ")\"' ")) : NULL;

  return id ? bt_svg_tree_find (tree, id) : NULL;
}

static const xmlNode *
first_stop (BtSvgTree *tree, const xmlNode *gradient)
{
  for (int references = 0; gradient && references <= MAX_REFERENCES; references++) {
    g_autofree char *reference = bt_svg_attribute (tree, gradient, "href");
    const xmlNode *child = gradient->children;

    for (int i = 0; child && i < MAX_BEFORE_STOP; i++, child = child->next)
      if (bt_svg_is (child, "stop"))
        return child;
    gradient = follow (tree, reference);
  }
  return NULL;
}

/* Black for a pattern. */
static guint32
colour_of_reference (BtSvgTree *tree, BtSvgStyle *style, const char *reference)
{
  const xmlNode *stop = first_stop (tree, follow (tree, reference));
  g_autofree char *text = stop ? bt_svg_property (style, stop, "stop-color") : NULL;
  guint32 rgb = BT_BLACK;

  if (text)
    read_colour (text, &rgb);
  return rgb;
}

static bool
is_word (const char *text, const char *word)
{
  return g_ascii_strcasecmp (text, word) == 0;
}

/* NULL if the element leaves it as inherited. */
static char *
stated (BtSvgStyle *style, const xmlNode *element, const char *name)
{
  g_autofree char *text = bt_svg_property (style, element, name);

  return text && *text && !is_word (text, "inherit") ? g_steal_pointer (&text) : NULL;
}

/* A paint that cannot be read still shows its shape. */
static BtSvgInk
read_ink (BtSvgTree *tree, BtSvgStyle *style, const char *text)
{
  BtSvgInk ink = { BT_SVG_COLOUR, BT_BLACK };

  if (is_word (text, "none") || is_word (text, "transparent"))
    ink.kind = BT_SVG_NO_PAINT;
  else if (is_word (text, "currentColor"))
    ink.kind = BT_SVG_CURRENT_COLOUR;
  else if (g_ascii_strncasecmp (text, "url", 3) == 0)
    ink.rgb = colour_of_reference (tree, style, text);
  else
    read_colour (text, &ink.rgb);
  return ink;
}

/* A list of only zeros is a solid line. */
static bool
has_dashes (const char *text)
{
  return strpbrk (text, "123456789") != NULL;
}

void
bt_svg_paint_update (BtSvgPaint *paint, BtSvgTree *tree, BtSvgStyle *style, const xmlNode *element,
                     BtSvgBasis basis)
{
  g_autofree char *fill = stated (style, element, "fill");
  g_autofree char *stroke = stated (style, element, "stroke");
  g_autofree char *colour = stated (style, element, "color");
  g_autofree char *width = stated (style, element, "stroke-width");
  g_autofree char *dashes = stated (style, element, "stroke-dasharray");
  g_autofree char *rule = stated (style, element, "fill-rule");

  if (fill)
    paint->fill = read_ink (tree, style, fill);
  if (stroke)
    paint->stroke = read_ink (tree, style, stroke);
  if (colour)
    read_colour (colour, &paint->current_colour);
  if (dashes)
    paint->dashed = has_dashes (dashes);
  if (rule)
    paint->even_odd = is_word (rule, "evenodd");
  bt_svg_length (width, basis, &paint->width);
}

static guint32
colour_of (const BtSvgPaint *paint, BtSvgInk ink)
{
  return ink.kind == BT_SVG_CURRENT_COLOUR ? paint->current_colour : ink.rgb;
}

BtStyle
bt_svg_paint_style (const BtSvgPaint *paint, double mm, bool closed)
{
  double width = fmin (round (paint->width * mm * WIDTH_STEPS_PER_MM) / WIDTH_STEPS_PER_MM, WIDEST);
  BtStyle style = { .has_fill = closed && paint->fill.kind != BT_SVG_NO_PAINT };

  if (style.has_fill)
    style.fill = colour_of (paint, paint->fill);
  if (paint->stroke.kind == BT_SVG_NO_PAINT)
    return style;

  style.stroke = colour_of (paint, paint->stroke);
  style.has_stroke = style.has_fill || style.stroke != BT_BLACK;
  style.width = width > 0 && fabs (width - BT_DEFAULT_STROKE_WIDTH) >= SAME_WIDTH ? width : 0;
  style.dashed = paint->dashed;
  return style;
}
