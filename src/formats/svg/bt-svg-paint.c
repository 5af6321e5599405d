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

/* Of a list of dashes. */
#define MAX_DASHES 64

/* Of gradients that take their stops from another. */
#define MAX_REFERENCES 4

/* Of a gradient's children, which are looked at for every shape that has it. */
#define MAX_BEFORE_STOP 16

BtSvgPaint
bt_svg_paint_initial (void)
{
  return (BtSvgPaint) {
    .fill = { BT_SVG_COLOUR, BT_BLACK }, .width = 1, .fill_opacity = 1, .stroke_opacity = 1
  };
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

const xmlNode *
bt_svg_follow (BtSvgTree *tree, const char *reference)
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
    gradient = bt_svg_follow (tree, reference);
  }
  return NULL;
}

/* Black for a pattern. */
static guint32
colour_of_reference (BtSvgTree *tree, BtSvgStyle *style, const char *reference)
{
  const xmlNode *stop = first_stop (tree, bt_svg_follow (tree, reference));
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

/* Whether a colour's own opacity is 0, as in "rgba(0, 0, 0, 0)" or "#fff0". */
static bool
is_clear (const char *text)
{
  const char *at = strchr (text, '(');
  double number = 1;

  if (*text == '#')
    return (strlen (text) == 5 && text[4] == '0') ||
           (strlen (text) == 9 && g_str_has_suffix (text, "00"));
  for (int i = 0; at && i < 4; i++) {
    at += strspn (at, "(%deg/ ");
    if (!bt_svg_number (&at, &number))
      return false;
  }
  return number <= 0;
}

/* A paint that cannot be read still shows its shape. */
static BtSvgInk
read_ink (BtSvgTree *tree, BtSvgStyle *style, const char *text)
{
  BtSvgInk ink = { BT_SVG_COLOUR, BT_BLACK };

  if (is_word (text, "none") || is_word (text, "transparent") || is_clear (text))
    ink.kind = BT_SVG_NO_PAINT;
  else if (is_word (text, "currentColor"))
    ink.kind = BT_SVG_CURRENT_COLOUR;
  else if (g_ascii_strncasecmp (text, "url", 3) == 0)
    ink.rgb = colour_of_reference (tree, style, text);
  else
    read_colour (text, &ink.rgb);
  return ink;
}

/* A list of an odd length is gone through twice, so that each is a dash and a gap in turn. */
static void
read_dashes (BtSvgPaint *paint, const char *text, BtSvgBasis basis)
{
  g_auto (GStrv) words = g_strsplit_set (text, ", \t\n", MAX_DASHES);
  double sums[2] = { 0, 0 };
  double length = 0;
  int count = 0;

  for (int i = 0; words[i]; i++)
    if (bt_svg_length (words[i], basis, &length))
      sums[count++ % 2] += fmax (length, 0);
  paint->dash = count % 2 ? (sums[0] + sums[1]) / count : 2 * sums[0] / MAX (count, 1);
  paint->gap = count % 2 ? paint->dash : 2 * sums[1] / MAX (count, 1);
}

static void
update_showing (BtSvgPaint *paint, BtSvgStyle *style, const xmlNode *element)
{
  g_autofree char *fill = stated (style, element, "fill-opacity");
  g_autofree char *stroke = stated (style, element, "stroke-opacity");
  g_autofree char *rule = stated (style, element, "clip-rule");
  g_autofree char *effect = stated (style, element, "vector-effect");

  bt_svg_length (fill, (BtSvgBasis) { 1 }, &paint->fill_opacity);
  bt_svg_length (stroke, (BtSvgBasis) { 1 }, &paint->stroke_opacity);
  if (rule)
    paint->clips_even_odd = is_word (rule, "evenodd");
  paint->keeps_width = effect && is_word (effect, "non-scaling-stroke");
}

static void
update_markers (BtSvgPaint *paint, BtSvgTree *tree, BtSvgStyle *style, const xmlNode *element)
{
  static const char *const names[] = { "marker-start", "marker-mid", "marker-end" };
  g_autofree char *all = bt_svg_css_property (style, element, "marker");

  for (int i = 0; i < BT_SVG_MARKER_PLACES; i++) {
    g_autofree char *own = stated (style, element, names[i]);

    if (own || all)
      paint->markers[i] = bt_svg_follow (tree, own ? own : all);
  }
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
    read_dashes (paint, dashes, basis);
  if (rule)
    paint->even_odd = is_word (rule, "evenodd");
  bt_svg_length (width, basis, &paint->width);
  update_showing (paint, style, element);
  update_markers (paint, tree, style, element);
}

static guint32
colour_of (const BtSvgPaint *paint, BtSvgInk ink)
{
  return ink.kind == BT_SVG_CURRENT_COLOUR ? paint->current_colour : ink.rgb;
}

bool
bt_svg_paint_is_dark (const BtSvgPaint *paint)
{
  guint32 rgb = colour_of (paint, paint->fill);

  return bt_rgb_channel (rgb, 0) + bt_rgb_channel (rgb, 1) + bt_rgb_channel (rgb, 2) < 3 * 255 / 2;
}

static double
rounded (double mm)
{
  return fmin (round (mm * WIDTH_STEPS_PER_MM) / WIDTH_STEPS_PER_MM, WIDEST);
}

/* Those that suit the width anyway are not spelled out. */
static void
set_dashes (BtStyle *style, double dash, double gap)
{
  style->dashed = gap > 0;

  BtDashes usual = bt_style_dashes (style);

  if (!style->dashed ||
      fmax (fabs (dash - usual.dash), fabs (dash + gap - usual.period)) < SAME_WIDTH)
    return;
  style->dash = fmax (rounded (dash), 1.0 / WIDTH_STEPS_PER_MM);
  style->gap = fmax (rounded (gap), 1.0 / WIDTH_STEPS_PER_MM);
}

BtStyle
bt_svg_paint_style (const BtSvgPaint *paint, double mm, bool closed)
{
  double width = rounded (paint->width * mm);
  BtStyle style = { .has_fill = closed && bt_svg_paint_fills (paint) };

  if (style.has_fill)
    style.fill = colour_of (paint, paint->fill);
  if (!bt_svg_paint_strokes (paint))
    return style;

  style.stroke = colour_of (paint, paint->stroke);
  style.has_stroke = style.has_fill || style.stroke != BT_BLACK;
  style.width = width > 0 && fabs (width - BT_DEFAULT_STROKE_WIDTH) >= SAME_WIDTH ? width : 0;
  set_dashes (&style, paint->dash * mm, paint->gap * mm);
  return style;
}
