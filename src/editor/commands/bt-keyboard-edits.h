/* Selecting, adding and moving nodes without a pointer. Each pans to keep the focus in view, and
 * leaves the commit to its caller. */
#pragma once

#include "bt-editor.h"

/* Selects the active curve's node so many `places` on, alone or as well. There must be such a
 * curve. */
void bt_editor_step_selection (BtEditor *editor, int places, bool extend);

/* Makes the curve so many `places` on the active one. There must be a curve. */
void bt_editor_step_curve (BtEditor *editor, int places);

/* Moves the selection by so many steps, x to the right and y up; or pans, if there is none. A step
 * is a round length of a few pixels. */
void bt_edit_nudge (BtEditor *editor, BtVec steps);

/* Moves the active curve's selected nodes by a fraction of that: x along the curve, and y outward
 * or to its left. It keeps a ghost. */
void bt_edit_nudge_finely (BtEditor *editor, BtVec steps);

/* Halfway to the next node, or beyond the last, or else in the middle of the view. */
void bt_edit_add_next_node (BtEditor *editor);
