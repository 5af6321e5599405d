/* Copying and pasting, as documents. The window turns those into clipboard formats. */
#pragma once

#include "bt-editor.h"

/* A document to unref with the selected nodes, each run of them as a curve; with none selected, the
 * active curve's part. */
BtDocument *bt_editor_copy_selection (BtEditor *editor);

/* Copies and pastes. A lone node stands for its part, and the copy of one hole is another in the
 * same part. Like the next, it leaves the commit to its caller. */
void bt_edit_duplicate (BtEditor *editor);

/* Adds another document's curves at their true size, and selects them. If they would lie exactly
 * on curves that are there, they go a little aside. */
void bt_edit_paste (BtEditor *editor, const BtDocument *copied);
