/* An SVG file's XML, parsed so that it can neither open other files nor grow without bound.
 *
 * Entities and "use" can make a small file stand for endless text. So a tree has a budget of bytes,
 * which every look at its text spends from; that is why those functions change the tree. Once it is
 * exhausted they give empty text, and the reader must give up. */
#pragma once

#include "bt-format-messages.h"

#include <libxml/tree.h>

typedef struct BtSvgTree BtSvgTree;

/* Free it with bt_svg_tree_free(). The bytes may be compressed. Fails with a BT_FORMAT_ERROR if
 * the XML is damaged, too large or not SVG. */
BtSvgTree *bt_svg_tree_new (GBytes *bytes, GError **error);
void bt_svg_tree_free (BtSvgTree *tree);

/* The "svg" element; the first element with an id, or NULL; and the "style" elements in order. All
 * are valid as long as the tree. */
const xmlNode *bt_svg_tree_root (const BtSvgTree *tree);
const xmlNode *bt_svg_tree_find (const BtSvgTree *tree, const char *id);
const GPtrArray *bt_svg_tree_style_sheets (const BtSvgTree *tree);

/* Spends so many bytes, or as much other work, from the budget. */
void bt_svg_tree_spend (BtSvgTree *tree, gsize bytes);
bool bt_svg_tree_is_exhausted (const BtSvgTree *tree);

/* Whether a node is an element of SVG, and of this name unless that is NULL. */
bool bt_svg_is (const xmlNode *node, const char *name);

/* These three give trimmed text with its entities expanded. Free it with g_free(). */

/* NULL if it is absent. Only "href" and "label" may be in another namespace. */
char *bt_svg_attribute (BtSvgTree *tree, const xmlNode *element, const char *name);
/* What stands directly in the element. */
char *bt_svg_text (BtSvgTree *tree, const xmlNode *element);
/* That of its "title" child, or NULL. */
char *bt_svg_title (BtSvgTree *tree, const xmlNode *element);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgTree, bt_svg_tree_free)
