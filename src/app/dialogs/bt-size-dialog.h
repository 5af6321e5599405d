#pragma once

#include "bt-workspace.h"

/* Asks for a run of sizes, and shows it as that is typed. */

#define BT_TYPE_SIZE_DIALOG (bt_size_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtSizeDialog, bt_size_dialog, BT, SIZE_DIALOG, AdwWindow)

/* For the editor's active part, which must have an edge. */
void bt_ask_for_sizes (BtWorkspace *workspace);
