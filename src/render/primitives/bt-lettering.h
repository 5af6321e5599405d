#pragma once

#include "primitives/bt-palette.h"

#include <cairo.h>

/* Text that is part of a drawing, and so scales and turns with it. */

#define BT_LETTERING_FAMILY "Cantarell"

/* One line of plain UTF-8. Its lengths are in one unit, and y points down. */
typedef struct {
  char *text;
  BtVec start;     /* of its baseline */
  BtVec direction; /* a unit vector */
  double size;
} BtLettering;

/* Round its letters as they lie. */
BtBox bt_lettering_box (const BtLettering *lettering);

/* Whether no installed font has one of its characters. */
bool bt_lettering_lacks_glyphs (const BtLettering *lettering);

/* In the context's user space. In a PDF it stays text. */
void bt_lettering_draw (const BtLettering *lettering, cairo_t *cr, BtColour colour);

/* An empty array of BtLettering that owns their texts. Free it with g_array_unref(). */
GArray *bt_letterings_new (void);
