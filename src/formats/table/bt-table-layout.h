/* A table of points: its text, and what is known of how that is laid out. */
#pragma once

#include "table/bt-rows.h"

/* bt_table_new() makes one. It owns its strings and notes. */
typedef struct {
  char *text;                   /* in UTF-8 */
  const char *guessed_encoding; /* as bt_text_decode() gives it */
  char separator;               /* between cells; may be BT_BLANKS */
  char grouping;                /* between thousands, as bt_cell_number_parse() takes it */
  char guessed_grouping;        /* likewise, unless the table is taken as written */
  int first_line;               /* of the points, from 1 */
  int column_count;             /* in the rows of points */

  /* For each column. */
  char *headings[BT_MAX_COLUMNS]; /* NULL where there is none */
  char *titles[BT_MAX_COLUMNS];   /* from the row above those; likewise */
  BtColumn columns[BT_MAX_COLUMNS];
  bool has_unit[BT_MAX_COLUMNS]; /* its heading states one */
  BtUnit units[BT_MAX_COLUMNS];

  bool shares_x;    /* its columns were taken for series over one x, and not for x, y and z */
  char *doubt;      /* tells the user why the columns cannot be told apart; NULL if they can */
  GPtrArray *notes; /* on what was assumed */
} BtTable;

/* An iterator whose current row is the first point. The table must outlive it. Free what it holds
 * with bt_rows_clear(). */
BtRows bt_table_rows (const BtTable *table);

/* Whether any column has been found to hold this. */
bool bt_table_has_column (const BtTable *table, BtColumn column);

/* Frees the headings, and leaves every column ignored and without a unit. */
void bt_table_forget_headings (BtTable *table);

/* What would be read, were the user to choose nothing. `unit` serves if no heading states one. */
BtTableChoice bt_table_default_choice (const BtTable *table, BtUnit unit);
