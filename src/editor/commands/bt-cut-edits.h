/* Cutting a curve where the pointer is, or else at the one selected node. The edits leave the
 * commit to their caller. */
#pragma once

#include "bt-editor.h"

/* A closed curve opens there, and an open one becomes two. */
bool bt_can_split (BtEditor *editor);
void bt_edit_split (BtEditor *editor);

/* Removes a stretch of an open curve, as far as the nearest crossing with another curve on either
 * side, or else to its end. */
bool bt_can_trim (BtEditor *editor);
void bt_edit_trim (BtEditor *editor);
