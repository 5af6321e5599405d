/* A dialog that previews a revision as its numbers are typed, and applies it. */
#pragma once

#include "bt-workspace.h"

#define BT_TYPE_REVISION_DIALOG (bt_revision_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtRevisionDialog, bt_revision_dialog, BT, REVISION_DIALOG, AdwWindow)

/* Each presents one for the active curve, which must be editable and drawn. */
void bt_ask_for_fairing (BtWorkspace *workspace);
void bt_ask_for_sizes (BtWorkspace *workspace);
