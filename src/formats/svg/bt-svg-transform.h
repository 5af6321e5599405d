/* Transforms, as SVG's attribute and as CSS writes them. */
#pragma once

#include "svg/bt-svg-syntax.h"

/* Reads a list of transforms as one. Percentages are of the `box`. False, leaving `affine` alone,
 * if it is absent or wrong. */
bool bt_svg_transform (const char *text, BtBox box, BtSvgBasis basis, BtAffine *affine);

/* The point that a transform-origin names in the box; its top left corner if `text` is NULL. */
BtVec bt_svg_transform_origin (const char *text, BtBox box, BtSvgBasis basis);
