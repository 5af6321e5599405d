/* Chooses a format and its options, with a preview. It remembers them in the settings. */
#pragma once

#include "bt-format.h"

#include <adwaita.h>

#define BT_TYPE_EXPORT_DIALOG (bt_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtExportDialog, bt_export_dialog, BT, EXPORT_DIALOG, AdwWindow)

/* Not yet presented; GTK owns it. It emits "chosen" as it closes, unless it was cancelled. */
BtExportDialog *bt_export_dialog_new (GtkWindow *parent, const BtScene *scene, GSettings *settings);

/* What was last chosen. The options borrow `notes`, which may be NULL. */
const BtFormat *bt_export_format (GSettings *settings);
BtWriteOptions bt_export_options (GSettings *settings, GPtrArray *notes);
