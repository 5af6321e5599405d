/* From the rows of a table to curves. */
#pragma once

#include "bt-format-options.h"
#include "table/bt-table-layout.h"

/* As bt_format_read(), for a table that has been looked at. A table with a `doubt` fails with it,
 * unless the options give the columns. */
BtDocument *bt_table_to_document (const BtTable *table, const BtReadOptions *options,
                                  GError **error);
