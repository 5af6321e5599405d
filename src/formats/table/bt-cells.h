/* Rows and cells of delimited text, and the numbers in them as people write them. */
#pragma once

#include "bt-format.h"

/* Any run of spaces and tabs parts the cells. */
#define BT_BLANKS ' '

typedef struct {
  const char *at; /* where the next row starts */
  int next_line;
  char separator;

  int line;                          /* of the current row, from 1 */
  bool is_comment;                   /* its mark has been taken off */
  int count;                         /* of cells, less empty ones at the end */
  const char *cells[BT_MAX_COLUMNS]; /* trimmed; valid until the next row */
  GString *buffer;
} BtRows;

BtRows bt_rows_make (const char *text, char separator);
void bt_rows_clear (BtRows *rows);

/* Moves to the next row that is not empty. */
bool bt_rows_next (BtRows *rows);

static inline const char *
bt_rows_cell (const BtRows *rows, int column)
{
  return column < rows->count ? rows->cells[column] : "";
}

/* What a cell shows of the table's decimal mark. */
typedef enum {
  BT_DECIMAL_POINT = 1 << 0,
  BT_DECIMAL_COMMA = 1 << 1,
  BT_DECIMAL_POINT_OR_GROUPING = 1 << 2, /* as in 1.234 */
  BT_DECIMAL_COMMA_OR_GROUPING = 1 << 3,
} BtDecimalMark;

typedef struct {
  double value;
  bool has_unit;
  BtUnit unit;
  guint decimal_mark; /* a BtDecimalMark, or 0 */
} BtCellNumber;

/* `grouping` is the character that parts thousands in a number such as 1,234; or 0 if neither does.
 */
bool bt_cell_number_parse (const char *cell, char grouping, BtCellNumber *number);

/* How many of the current row's cells are numbers. */
int bt_rows_count_numbers (const BtRows *rows);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtRows, bt_rows_clear)
