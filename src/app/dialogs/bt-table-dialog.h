/* Shows how a table of points will be read, and lets the user correct that. */
#pragma once

#include "table/bt-table.h"

#include <adwaita.h>

#define BT_TYPE_TABLE_DIALOG (bt_table_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtTableDialog, bt_table_dialog, BT, TABLE_DIALOG, AdwWindow)

/* Takes over the table; `unit` is for one that states none. Not yet presented; GTK owns it. It
 * emits "chosen" before it closes, unless it is cancelled. */
BtTableDialog *bt_table_dialog_new (GtkWindow *parent, BtTable *table, BtUnit unit);

/* How the table is to be read, as the dialog has it now. */
BtTableChoice bt_table_dialog_choice (BtTableDialog *self);
