/* Apparel DXF, after AAMA and ASTM D6673: a block for each piece and size, whose layers have
 * numbers that say what is on them. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "model/bt-document.h"

typedef enum {
  BT_APPAREL_OTHER,
  BT_APPAREL_CUTTING_LINE,
  BT_APPAREL_CUTOUT,
  BT_APPAREL_SEWING_LINE,
  BT_APPAREL_FOLD,
  BT_APPAREL_NOTCH,
  BT_APPAREL_GRAIN,
  BT_APPAREL_BOOKKEEPING, /* points for grading, and curves to check a transfer by */
} BtApparelRole;

BtApparelRole bt_apparel_role (const char *layer);

/* What a block's texts say of it. All zero at first; free each. */
typedef struct {
  char *name; /* NULL unless it is a piece */
  char *size;
} BtApparelTitle;

/* Notes a text such as "Piece Name: Front", and passes over any other entity. */
void bt_apparel_title_add (BtApparelTitle *title, const BtDxfEntity *entity);

/* Whether a text is one of the fields that describe a piece or a style, and no part of the drawing.
 */
bool bt_apparel_is_field (const char *text);

/* Gives a curve a notch at the place nearest to each of an array of BtLabel's points. */
void bt_apparel_add_notches (BtCurve *curve, const GArray *marks);
