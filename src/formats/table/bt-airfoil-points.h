/* Finds the coordinates among all that airfoil files hold: titles, counts, a domain line, notes
 * after the table, and dots or brackets where a report had no value or an estimate. */
#pragma once

#include "table/bt-table-layout.h"

typedef struct {
  GArray *points;     /* of BtVec, in the file's order; sides in columns come one after the other */
  bool has_two_sides; /* in columns of their own */
  int first_note_line;  /* of text after the last point; or 0 */
  int placeholder_line; /* of the first row that lacks a value; or 0 */
} BtAirfoilPoints;

/* It has no points if the table has none that could be an airfoil's, or has a row among them that
 * is damaged. Clear it with bt_airfoil_points_clear(). */
BtAirfoilPoints bt_airfoil_points_of (const BtTable *table);
void bt_airfoil_points_clear (BtAirfoilPoints *found);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtAirfoilPoints, bt_airfoil_points_clear)
