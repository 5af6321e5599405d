/* Reaching, adding and moving nodes without a pointer. */
#pragma once

#include "bt-editor.h"

/* Selects the node so many places on, alone or as well. */
void bt_editor_step_selection (BtEditor *editor, int places, bool extend);
void bt_editor_step_curve (BtEditor *editor, int places);

/* Moves the selection by so many small steps across the view or, if there is none, pans. */
void bt_edit_nudge (BtEditor *editor, BtVec steps);

/* Halfway to the next node, or beyond the last, or else in the middle of the view. */
void bt_edit_add_next_node (BtEditor *editor);
