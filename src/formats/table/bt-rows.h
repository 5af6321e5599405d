/* Steps through delimited text a row at a time. Quoting follows RFC 4180, leniently. */
#pragma once

#include "table/bt-table-choice.h"

/* The separator that stands for any number of spaces and tabs. */
#define BT_BLANKS ' '

/* An iterator. */
typedef struct {
  const char *at; /* where the next row starts */
  int next_line;  /* and on which line */
  char separator;

  /* The current row. */
  int line;                          /* where it starts, from 1 */
  bool follows_gap;                  /* an empty line stands before it */
  bool is_comment;                   /* it started with #, % or //, which has been taken off */
  int count;                         /* of cells, less empty ones at the end */
  const char *cells[BT_MAX_COLUMNS]; /* trimmed; valid until the next row */
  GString *buffer;                   /* holds the cells */
} BtRows;

/* Starts before the first row of `text`, which is from bt_text_decode() and must outlive it. Free
 * what it holds with bt_rows_clear(). */
BtRows bt_rows_make (const char *text, char separator);
void bt_rows_clear (BtRows *rows);

/* Moves to the next row that is not empty. False at the end. */
bool bt_rows_next (BtRows *rows);

/* A cell of the current row, counted from 0; "" beyond its last. */
static inline const char *
bt_rows_cell (const BtRows *rows, int column)
{
  return column < rows->count ? rows->cells[column] : "";
}

/* How many of the current row's cells are numbers. */
int bt_rows_count_numbers (const BtRows *rows);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtRows, bt_rows_clear)
