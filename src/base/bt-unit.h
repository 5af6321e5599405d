/* Units of length. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The point is PostScript's, and the pixel CSS's. */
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

/* Such as "mm", in files and on screen. The text is static. */
const char *bt_unit_symbol (BtUnit unit);

/* Such as "Millimetres", translated. The text is static. */
const char *bt_unit_label (BtUnit unit);

/* How many millimetres one of it is. */
double bt_unit_in_mm (BtUnit unit);

/* By its symbol or a common spelling, in any case. False, leaving `unit` alone, if there is
 * none. */
bool bt_unit_find (const char *name, BtUnit *unit);

/* The symbols with commas between, for a message. Free it with g_free(). */
char *bt_unit_list (void);

/* Such as "12.5 mm", for a length in `unit`; `digits` is as for bt_number_for_display(). Free it
 * with g_free(). */
char *bt_length_for_display (double length, BtUnit unit, int digits);

/* The same, rounded to about a tenth of a millimetre, so that lengths can be compared by eye. */
char *bt_seam_length_for_display (double length, BtUnit unit);

/* Whether their difference would be shown as 0. */
bool bt_seam_lengths_match (double one, double other, BtUnit unit);
