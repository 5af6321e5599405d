/* Airfoil coordinates, which are a table of points with customs of its own. Selig's layout runs
 * from the tail over the nose and back. Lednicer's has a line of counts, and then each side from
 * the nose. */
#pragma once

#include "bt-format-options.h"
#include "model/bt-document.h"
#include "table/bt-table-layout.h"

/* A closed curve for each element, with corners at the tail; unref it. NULL if the points are no
 * airfoil. Unless one `is_expected`, it must have a pointed tail and a chord of about 1 or 100. */
BtDocument *bt_table_to_airfoil (const BtTable *table, bool is_expected,
                                 const BtReadOptions *options);

/* As bt_format_read(). Points that are no airfoil are read as a table. The first expects one. */
BtDocument *bt_airfoil_read (GBytes *bytes, const BtReadOptions *options, GError **error);
BtDocument *bt_table_read (GBytes *bytes, const BtReadOptions *options, GError **error);
