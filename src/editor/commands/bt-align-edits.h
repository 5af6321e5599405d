/* Lining up the curves that are selected whole. A part moves as one, unless it is all that is
 * selected. The edits leave the commit to their caller. */
#pragma once

#include "bt-editor.h"

/* Whether there are two to line up, or three to space out. */
bool bt_can_align (BtEditor *editor);
bool bt_can_distribute (BtEditor *editor);

/* `how.x` is the axis, 0 or 1. Along it `how.y` says what meets: 0 for the low sides, 0.5 for the
 * middles and 1 for the high sides. */
void bt_edit_align (BtEditor *editor, BtVec how);

/* Makes the gaps equal along the axis `how.x`. The outermost two stay. */
void bt_edit_distribute (BtEditor *editor, BtVec how);
