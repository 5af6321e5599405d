/* Reads a table of points in two steps, so that a user can check the first: working out how it is
 * laid out, and making curves of it. The rules for guessing are Batten's own. */
#pragma once

#include "bt-format.h"
#include "table/bt-table-curves.h"

/* The first step. Free the table with bt_table_free(). Fails with BT_FORMAT_ERROR_INVALID if the
 * bytes are no text, or no line holds two numbers. */
BtTable *bt_table_new (GBytes *bytes, GError **error);
void bt_table_free (BtTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtTable, bt_table_free)
