/* Numbers as text. Files always use the C locale; people get their own. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returned by value, so that it needs no freeing: print `bt_number_exact (x).text`. */
typedef struct {
  char text[G_ASCII_DTOSTR_BUF_SIZE + 8];
} BtNumberText;

/* For files: the first of 15, 16 and 17 digits that reads back as the same bits, without
 * trailing zeros. It may have an exponent. A value that is not finite gives "inf" or "nan". */
BtNumberText bt_number_exact (double value);

/* For files: rounded to so many decimals, clamped to 1…15, without trailing zeros or "-0". From
 * 10¹⁵ on, it is bt_number_exact(). */
BtNumberText bt_number_rounded (double value, int decimals);

/* For people: rounded to so many significant digits, but never within the whole number. It has
 * the locale's decimal mark, and no trailing zeros. */
BtNumberText bt_number_for_display (double value, int digits);

/* Reads a finite decimal number in the C locale at `*text`, and moves past it. False, changing
 * nothing, if none starts exactly there. */
bool bt_number_scan (const char **text, double *value);

/* Reads a whole text as one finite number, with a decimal point or comma, either minus sign, and
 * any spaces round it. False if it is anything else; `value` may then have changed. */
bool bt_number_parse (const char *text, double *value);
