/* As much of CSS as it takes to tell which shapes would show, and in what colours. */
#pragma once

#include "svg/bt-svg-tree.h"

typedef struct BtSvgStyle BtSvgStyle;

/* Reads the tree's style sheets. The tree must outlive it. Free it with bt_svg_style_free(). */
BtSvgStyle *bt_svg_style_new (BtSvgTree *tree);
void bt_svg_style_free (BtSvgStyle *style);

/* An element's own value of a property, not an inherited one: from the style attribute, the style
 * sheets or an attribute, in that order; or NULL. Free it with g_free(). Of selectors only "tag",
 * ".class", "tag.class" and "#id" are understood. */
char *bt_svg_property (BtSvgStyle *style, const xmlNode *element, const char *name);

/* Whether it has passed over a style sheet or a list of classes for being too long. */
bool bt_svg_style_is_partial (const BtSvgStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgStyle, bt_svg_style_free)
