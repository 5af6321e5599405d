/* Selectors, after Selectors Level 3: tags, classes, ids, attributes, the four combinators, and the
 * pseudo-classes :root, :first-child, :last-child, :nth-child() and :not(). */
#pragma once

#include "svg/bt-svg-tree.h"

typedef struct BtCssSelector BtCssSelector;

/* Of one selector, with no commas; NULL if it has anything else, and so matches nothing in a still
 * picture. Free it with bt_css_selector_free(). */
BtCssSelector *bt_css_selector_new (const char *text);
void bt_css_selector_free (BtCssSelector *selector);

/* The higher one wins. */
guint bt_css_selector_specificity (const BtCssSelector *selector);

/* Something that every element that it matches has: "#id", ".class", a tag, or "*". Free it. */
char *bt_css_selector_key (const BtCssSelector *selector);

/* It spends from the tree's budget. */
bool bt_css_selector_matches (const BtCssSelector *selector, BtSvgTree *tree,
                              const xmlNode *element);
