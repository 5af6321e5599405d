/* Cut, copy and paste. */
#pragma once

#include "bt-workspace.h"

/* Each puts what bt_editor_copy_selection() gives on the clipboard, ready to be pasted at once. A
 * cut deletes the selection only if the clipboard took it. */
void bt_clipboard_copy (BtWorkspace *workspace);
void bt_clipboard_cut (BtWorkspace *workspace);

/* Imports the clipboard's curves, table or image. No exclusive job may be running. */
void bt_clipboard_paste (BtWorkspace *workspace);
