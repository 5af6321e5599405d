#include "table/bt-table-layout.h"

BtRows
bt_table_rows (const BtTable *table)
{
  g_assert (table != NULL);

  BtRows rows = bt_rows_make (table->text, table->separator);

  while (rows.line < table->first_line && bt_rows_next (&rows))
    continue;
  return rows;
}

bool
bt_table_has_column (const BtTable *table, BtColumn column)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    if (table->columns[i] == column)
      return true;
  return false;
}

void
bt_table_forget_headings (BtTable *table)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++) {
    g_clear_pointer (&table->headings[i], g_free);
    table->columns[i] = BT_COLUMN_IGNORED;
    table->has_unit[i] = false;
  }
}

BtTableChoice
bt_table_default_choice (const BtTable *table, BtUnit unit)
{
  BtTableChoice choice = { .unit = unit, .algorithm = &bt_conic_algorithm };

  memcpy (choice.columns, table->columns, sizeof choice.columns);
  for (int i = BT_MAX_COLUMNS - 1; i >= 0; i--)
    if (table->has_unit[i] && table->columns[i] >= BT_COLUMN_X && table->columns[i] <= BT_COLUMN_Z)
      choice.unit = table->units[i];

  if (bt_table_has_column (table, BT_COLUMN_U))
    choice.algorithm = &bt_fit_algorithm;
  else if (bt_table_has_column (table, BT_COLUMN_WEIGHT))
    choice.algorithm = &bt_bspline_algorithm;
  return choice;
}
