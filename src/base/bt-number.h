/* Numbers as text. Files always use the C locale; people get their own. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returned by value, so that it needs no freeing: print `bt_number_exact (x).text`. */
typedef struct {
  char text[G_ASCII_DTOSTR_BUF_SIZE + 8];
} BtNumberText;

/* The shortest text that reads back as the same bits. */
BtNumberText bt_number_exact (double value);

/* Rounded, without trailing zeros. */
BtNumberText bt_number_rounded (double value, int decimals);

/* For people: at least this many significant digits, with the locale's decimal mark. */
BtNumberText bt_number_for_display (double value, int digits);

/* Reads a finite decimal number at `*text` and moves past it. */
bool bt_number_scan (const char **text, double *value);

/* Reads a whole text as one number, with a decimal point or comma. */
bool bt_number_parse (const char *text, double *value);
