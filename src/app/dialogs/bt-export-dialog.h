/* Chooses what an export is for, and its options, with a preview. It remembers them in the
 * settings. */
#pragma once

#include "bt-editor.h"
#include "bt-format.h"

#include <adwaita.h>

#define BT_TYPE_EXPORT_DIALOG (bt_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtExportDialog, bt_export_dialog, BT, EXPORT_DIALOG, AdwWindow)

/* Not yet presented; GTK owns it. It emits "chosen" before it closes, unless it was cancelled. It
 * offers to export only the `selected` curves, an array of BtId, unless that is NULL. */
BtExportDialog *bt_export_dialog_new (GtkWindow *parent, BtEditor *editor, GArray *selected,
                                      GSettings *settings);

/* The selected curves if only they are wanted, or NULL for all. The dialog owns them. */
GArray *bt_export_dialog_curves (BtExportDialog *self);

/* All that it has been told, with no notes. */
BtWriteOptions bt_export_dialog_options (BtExportDialog *self);

/* What was last chosen, but for the depths of G-code. The options borrow `notes`, which may be
 * NULL. */
BtWriteOptions bt_export_options (GSettings *settings, GPtrArray *notes);
