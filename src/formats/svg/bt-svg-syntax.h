/* The small grammars inside SVG's attributes, after SVG 1.1. */
#pragma once

#include "import/bt-outline.h"

/* Reads a number, after any white space and one comma. */
bool bt_svg_number (const char **text, double *number);

/* In user units. `hundred_percent` is what a percentage is of. False if it is absent or wrong. */
bool bt_svg_length (const char *text, double hundred_percent, double *length);

/* The identity if it is absent or wrong, as in browsers. */
BtAffine bt_svg_transform (const char *text);

/* False unless it is four numbers with a positive size. */
bool bt_svg_view_box (const char *text, BtBox *box);

/* From a viewBox to a viewport, by preserveAspectRatio. */
BtAffine bt_svg_fit (BtBox view_box, BtBox viewport, const char *aspect);

/* Appends a BtPath for each subpath. Like a browser it keeps what came before an error, and then
 * returns false. It stops early at more than `most` segments. */
bool bt_svg_parse_path (const char *data, int max_segments, GPtrArray *paths);
