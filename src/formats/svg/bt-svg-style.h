/* The cascade of CSS. The C libraries for it are either given up or part of a whole browser engine.
 */
#pragma once

#include "svg/bt-svg-tree.h"

typedef struct BtSvgStyle BtSvgStyle;

/* Reads the tree's style sheets. The tree must outlive it. Free it with bt_svg_style_free(). */
BtSvgStyle *bt_svg_style_new (BtSvgTree *tree);
void bt_svg_style_free (BtSvgStyle *style);

/* An element's own value of a property, not an inherited one: the winner of the cascade among its
 * style attribute and the style sheets, or else an attribute of that name; or NULL. Free it with
 * g_free(). It is quickest to ask all about one element before the next. */
char *bt_svg_property (BtSvgStyle *style, const xmlNode *element, const char *name);

/* The same, but never from an attribute of that name. */
char *bt_svg_css_property (BtSvgStyle *style, const xmlNode *element, const char *name);

/* Whether it has passed over a style sheet or a list of classes for being too long. */
bool bt_svg_style_is_partial (const BtSvgStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgStyle, bt_svg_style_free)
