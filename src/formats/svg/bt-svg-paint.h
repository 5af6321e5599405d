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

/* What an element hands down to those within it. */
typedef struct {
  BtSvgInk fill, stroke;
  guint32 current_colour;
  double width; /* in user units */
  bool dashed;
  bool even_odd;
} BtSvgPaint;

/* What the root inherits: a black fill, and no stroke. */
BtSvgPaint bt_svg_paint_initial (void);

/* Changes what an element inherits by what it states itself. A gradient gives its first colour. */
void bt_svg_paint_update (BtSvgPaint *paint, BtSvgTree *tree, BtSvgStyle *style,
                          const xmlNode *element, BtSvgBasis basis);

/* For a curve of a shape whose user unit is so many `mm`. A thin black line is a plain curve. */
BtStyle bt_svg_paint_style (const BtSvgPaint *paint, double mm, bool closed);

/* Whether it would draw nothing. */
static inline bool
bt_svg_paint_is_none (const BtSvgPaint *paint)
{
  return paint->fill.kind == BT_SVG_NO_PAINT && paint->stroke.kind == BT_SVG_NO_PAINT;
}
