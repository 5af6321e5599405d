/* Works out how a table of points is laid out. */
#pragma once

#include "table/bt-cells.h"

typedef struct {
  char *text;
  bool guessed_encoding;
  char separator;
  char grouping;  /* see bt_cell_number_parse() */
  int first_line; /* of the points */
  int column_count;
  char *headings[BT_MAX_COLUMNS]; /* NULL where there is none */
  BtColumn columns[BT_MAX_COLUMNS];
  bool has_unit[BT_MAX_COLUMNS];
  BtUnit units[BT_MAX_COLUMNS];
  char *doubt;      /* why the columns cannot be told apart, or NULL */
  GPtrArray *notes; /* on what was assumed */
} BtTable;

BtTable *bt_table_new (GBytes *bytes, GError **error);
void bt_table_free (BtTable *table);

/* Rows whose current one is the first point. */
BtRows bt_table_rows (const BtTable *table);

/* What would be read, were the user to choose nothing. */
BtTableChoice bt_table_default_choice (const BtTable *table, BtUnit unit);
BtDocument *bt_table_to_document (const BtTable *table, const BtReadOptions *options,
                                  GError **error);

bool bt_table_has_column (const BtTable *table, BtColumn column);

/* bt-table-preamble.c */

/* Finds the first point, and the headings above it. False if there is no point. */
bool bt_table_find_headings (BtTable *table);
void bt_table_forget_headings (BtTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtTable, bt_table_free)
