/* The outlines of SVG's paths and basic shapes. */
#pragma once

#include "svg/bt-svg-syntax.h"
#include "svg/bt-svg-tree.h"

typedef struct {
  BtSvgTree *tree;
  const xmlNode *element;
  BtVec viewport; /* what percentages are of */
} BtSvgElement;

/* Which size a percentage is of, by the attribute's name. */
double bt_svg_element_length (const BtSvgElement *element, const char *name, double fallback);

bool bt_svg_is_shape (const xmlNode *element);

/* As bt_svg_parse_path(). */
bool bt_svg_shape_paths (const BtSvgElement *element, int max_segments, GPtrArray *paths);
