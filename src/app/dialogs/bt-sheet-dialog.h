#pragma once

#include "bt-workspace.h"

/* Asks where a sheet's corners are in the reference image, and how large the sheet is. */

#define BT_TYPE_SHEET_DIALOG (bt_sheet_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtSheetDialog, bt_sheet_dialog, BT, SHEET_DIALOG, AdwWindow)

/* The editor must have a mipmap. The dialog opens once a job has looked for the sheet. */
void bt_ask_for_sheet (BtWorkspace *workspace);
