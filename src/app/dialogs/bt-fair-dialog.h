/* Asks for a tolerance, and shows the faired curve and its comb as that is typed. */

#pragma once

#include "bt-editor.h"

#include <adwaita.h>

#define BT_TYPE_FAIR_DIALOG (bt_fair_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtFairDialog, bt_fair_dialog, BT, FAIR_DIALOG, AdwWindow)

/* For the editor's active curve, which must be editable. Not yet presented; GTK owns it. */
BtFairDialog *bt_fair_dialog_new (GtkWindow *parent, BtEditor *editor);
