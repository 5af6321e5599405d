/* The small grammars in SVG's attributes, after SVG 1.1. NULL stands for an absent attribute. */
#pragma once

#include "bt-engine.h"

/* In user units, as in browsers. */
#define BT_SVG_FONT_SIZE 16.0

/* What relative lengths are of, in user units. */
typedef struct {
  double whole; /* 100% */
  double em, rem;
} BtSvgBasis;

/* Reads a number, after any white space and one comma, and moves `*text` past it. False if there is
 * none, and then `*text` stays. */
bool bt_svg_number (const char **text, double *number);

/* In user units, 96 to the inch. False if it is
 * absent or wrong, and then `length` stays. */
bool bt_svg_length (const char *text, BtSvgBasis basis, double *length);

/* False unless it is four numbers with a positive size. */
bool bt_svg_view_box (const char *text, BtBox *box);

/* The map from a viewBox, of positive size, to a viewport. `aspect` is preserveAspectRatio. */
BtAffine bt_svg_fit (BtBox view_box, BtBox viewport, const char *aspect);
