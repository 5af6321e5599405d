/* As much of CSS as it takes to tell which shapes would show. */
#pragma once

#include "svg/bt-svg-tree.h"

typedef struct BtSvgStyle BtSvgStyle;

/* The tree must outlive it. */
BtSvgStyle *bt_svg_style_new (BtSvgTree *tree);
void bt_svg_style_free (BtSvgStyle *style);

/* From the style attribute, the style sheets or an attribute, in that order; or NULL. Of a sheet's
 * selectors only "tag", ".class" and "#id" are understood. */
char *bt_svg_property (BtSvgStyle *style, const xmlNode *element, const char *name);

/* Whether it has passed over a sheet or a list of classes for being too long. */
bool bt_svg_style_is_partial (const BtSvgStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgStyle, bt_svg_style_free)
