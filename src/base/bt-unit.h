/* Units of length. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define BT_MM_PER_INCH 25.4
#define BT_MM_PER_POINT (BT_MM_PER_INCH / 72)
#define BT_MM_PER_PIXEL (BT_MM_PER_INCH / 96)

typedef enum {
  BT_UNIT_MM,
  BT_UNIT_CM,
  BT_UNIT_M,
  BT_UNIT_IN,
  BT_UNIT_PT,
  BT_UNIT_PX,
  BT_UNIT_COUNT
} BtUnit;

/* Its symbol, in files and on screen. */
const char *bt_unit_symbol (BtUnit unit);
const char *bt_unit_label (BtUnit unit);
double bt_unit_in_mm (BtUnit unit);

/* By its symbol or a common spelling, in any case. */
bool bt_unit_find (const char *name, BtUnit *unit);

/* The symbols, for a message. */
char *bt_unit_list (void);

/* Reads a length as people type it, such as "12,5" or "2 in", into `unit`. */
bool bt_length_parse (const char *text, BtUnit unit, double *length);

/* The message for a text that will not do as a length. */
char *bt_length_error_message (const char *text);

/* Such as "12.5 mm". */
char *bt_length_for_display (double length, BtUnit unit, int digits);
