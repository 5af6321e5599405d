/* What stands above a table's points: titles, headings and units. */
#pragma once

#include "table/bt-table-layout.h"

/* From the table's text and separator, finds its first point and its number of columns, and what
 * any headings say of them. False if there is no point. */
bool bt_table_find_headings (BtTable *table);
