/* An SVG file's XML, parsed so that it can neither reach out nor grow without bound. */
#pragma once

#include "bt-format.h"

#include <libxml/tree.h>

typedef struct BtSvgTree BtSvgTree;

BtSvgTree *bt_svg_tree_new (GBytes *bytes, GError **error);
void bt_svg_tree_free (BtSvgTree *tree);

xmlNode *bt_svg_tree_root (const BtSvgTree *tree);
xmlNode *bt_svg_tree_find (const BtSvgTree *tree, const char *id);

/* Its "style" elements. */
const GPtrArray *bt_svg_tree_style_sheets (const BtSvgTree *tree);

/* Counts a text, which may be NULL, as asked for. */
void bt_svg_tree_charge (BtSvgTree *tree, const char *text);

/* Whether so much text has been asked for that the file must be blowing itself up. */
bool bt_svg_tree_is_exhausted (const BtSvgTree *tree);

/* Whether a node is an element of SVG, and of this name unless that is NULL. */
bool bt_svg_is (const xmlNode *node, const char *name);

/* In any namespace; NULL if it is absent. */
char *bt_svg_attribute (BtSvgTree *tree, const xmlNode *element, const char *name);
char *bt_svg_text (BtSvgTree *tree, const xmlNode *element);
char *bt_svg_title (BtSvgTree *tree, const xmlNode *element);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgTree, bt_svg_tree_free)
