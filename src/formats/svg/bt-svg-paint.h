/* The fill and the stroke of SVG's shapes, as far as a curve's style can hold them. */
#pragma once

#include "model/bt-style.h"
#include "svg/bt-svg-style.h"
#include "svg/bt-svg-syntax.h"

typedef struct {
  enum {
    BT_SVG_NO_PAINT,
    BT_SVG_COLOUR,
    BT_SVG_CURRENT_COLOUR
  } kind;
  guint32 rgb;
} BtSvgInk;

enum {
  BT_SVG_MARKER_START,
  BT_SVG_MARKER_MID,
  BT_SVG_MARKER_END,
  BT_SVG_MARKER_PLACES
};

/* What an element hands down to those within it. */
typedef struct {
  BtSvgInk fill, stroke;
  guint32 current_colour;
  double width; /* in user units */
  double fill_opacity, stroke_opacity;
  double dash, gap; /* in user units, each the mean of its kind; no gap is a solid line */
  bool even_odd, clips_even_odd;
  bool keeps_width; /* the stroke is in the page's pixels, whatever the transform */
  const xmlNode *markers[BT_SVG_MARKER_PLACES]; /* each may be NULL */
} BtSvgPaint;

/* What the root inherits: a black fill, and no stroke. */
BtSvgPaint bt_svg_paint_initial (void);

/* Changes what an element inherits by what it states itself. A gradient gives its first colour. */
void bt_svg_paint_update (BtSvgPaint *paint, BtSvgTree *tree, BtSvgStyle *style,
                          const xmlNode *element, BtSvgBasis basis);

/* The element that "#id" or "url(#id)" names; NULL if there is none, or `reference` is NULL. */
const xmlNode *bt_svg_follow (BtSvgTree *tree, const char *reference);

/* For a curve of a shape whose stroke's unit is so many `mm`. A thin black line is a plain curve.
 */
BtStyle bt_svg_paint_style (const BtSvgPaint *paint, double mm, bool closed);

/* Whether each would show. */
static inline bool
bt_svg_paint_fills (const BtSvgPaint *paint)
{
  return paint->fill.kind != BT_SVG_NO_PAINT && paint->fill_opacity > 0;
}

static inline bool
bt_svg_paint_strokes (const BtSvgPaint *paint)
{
  return paint->stroke.kind != BT_SVG_NO_PAINT && paint->stroke_opacity > 0 && paint->width > 0;
}

/* Whether it fills with a colour that is nearer to black than to white. */
bool bt_svg_paint_is_dark (const BtSvgPaint *paint);
