/* Edits of whole curves. They leave the commit to their caller. */
#pragma once

#include "bt-editor.h"

void bt_edit_delete_curve (BtEditor *editor);
void bt_edit_reverse_curve (BtEditor *editor);

/* Moves the active curve so many places down the list. */
bool bt_can_reorder_curve (BtEditor *editor, int places);
void bt_edit_reorder_curve (BtEditor *editor, int places);
