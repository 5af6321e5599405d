/* The outlines of SVG's paths and basic shapes, in user units. */
#pragma once

#include "svg/bt-svg-style.h"
#include "svg/bt-svg-syntax.h"
#include "svg/bt-svg-tree.h"

/* An element, and what its lengths depend on. It owns nothing. Reading it spends from the tree's
 * budget. */
typedef struct {
  BtSvgTree *tree;
  BtSvgStyle *style;
  const xmlNode *element;
  BtVec viewport; /* the size that percentages are of */
  BtSvgBasis fonts;
} BtSvgElement;

/* The attribute or property `name` as a length, or `fallback` if it is absent or wrong. The name
 * tells whether a percentage is of the viewport's width, height or diagonal. */
double bt_svg_element_length (BtSvgElement *element, const char *name, double fallback);

/* Whether it is a path or one of the basic shapes. */
bool bt_svg_is_shape (const xmlNode *element);

/* Appends the outlines of such an element, and fails, as bt_svg_parse_path() does. */
bool bt_svg_shape_paths (BtSvgElement *element, int max_segments, GPtrArray *paths);
