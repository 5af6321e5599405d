/* Making parts, and taking them apart. The edits leave the commit to their caller. */
#pragma once

#include "bt-editor.h"

/* Whether the selection touches closed curves that are not all of one part. */
bool bt_editor_has_several_parts (BtEditor *editor);

/* Makes them one, which takes the name, the style and the offsets of the largest that has any. */
void bt_edit_make_part (BtEditor *editor);

/* Takes the selected curves out of their parts; with none selected, all of the active one's. */
bool bt_can_separate (BtEditor *editor);
void bt_edit_separate (BtEditor *editor);

/* The curve that holds the offsets of the active curve's part: that one itself, if none has any.
 * There must be an active curve. */
int bt_editor_offsets_owner (BtEditor *editor);
