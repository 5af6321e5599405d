/* The number in a table's cell, as people write it: "1,5", "1 234.5", "−3 mm". */
#pragma once

#include "bt-unit.h"

/* What a number shows of its table's decimal mark. Flags, so that a table's can be gathered. */
typedef enum {
  BT_DECIMAL_POINT = 1 << 0,             /* as in 1.5 or 1,234,567 */
  BT_DECIMAL_COMMA = 1 << 1,             /* as in 1,5 or 1.234.567 */
  BT_DECIMAL_POINT_OR_GROUPING = 1 << 2, /* as in 1.234 */
  BT_DECIMAL_COMMA_OR_GROUPING = 1 << 3, /* as in 1,234 */
} BtDecimalMark;

typedef struct {
  double value; /* as written, in whatever unit */
  bool has_unit;
  BtUnit unit;        /* the one written after it, if `has_unit` */
  guint decimal_mark; /* a BtDecimalMark, or 0 if it has neither point nor comma */
} BtCellNumber;

/* False if the cell, in UTF-8, holds anything but a number and perhaps a unit. `grouping` settles a
 * number such as 1,234: it is the point or comma that separates thousands, or 0 if neither does. */
bool bt_cell_number_parse (const char *cell, char grouping, BtCellNumber *number);
