/* Making groups, whose closed curves are one part, and taking them apart. The edits leave the
 * commit to their caller. */
#pragma once

#include "bt-editor.h"

/* Whether the selection touches closed curves that are not all of one part. */
bool bt_editor_has_several_parts (BtEditor *editor);

/* Makes the selected curves one group. Its part takes the name, the style and the offsets of the
 * largest that has any. */
bool bt_can_group (BtEditor *editor);
void bt_edit_group (BtEditor *editor);

/* Takes the selected curves out of their groups; with none selected, all of the active one's. */
bool bt_can_ungroup (BtEditor *editor);
void bt_edit_ungroup (BtEditor *editor);

/* The curve that holds the offsets of the active curve's part: that one itself, if none has any.
 * There must be an active curve. */
int bt_editor_offsets_owner (BtEditor *editor);
