#pragma once

#include "bt-editor.h"

/* Notches, labels and grain lines, and edges to compare. Those that change the document leave the
 * commit to their caller. Each acts where the pointer is, or where it opened the context menu;
 * failing that, on the selected node's edge, or in the middle of the active curve. */

/* Whether the active curve is editable, and has a segment. */
bool bt_editor_has_edge (BtEditor *editor);

/* The selected one, or NULL. */
const BtNotch *bt_editor_notch (BtEditor *editor);
const BtLabel *bt_editor_label (BtEditor *editor);

/* Whether a notch is selected, and lies on its curve's outline. */
bool bt_editor_has_placed_notch (BtEditor *editor);

/* Each of these selects what it adds. The first needs an edge. */
void bt_edit_add_notch (BtEditor *editor);
void bt_edit_add_grain_line (BtEditor *editor);
void bt_edit_add_label (BtEditor *editor, const char *text, BtVec point);

/* Where a new label would go. */
BtVec bt_editor_label_place (BtEditor *editor);

/* The selected one, to change; valid as what bt_editor_edit() returns. */
BtNotch *bt_edit_notch (BtEditor *editor);
BtLabel *bt_edit_label (BtEditor *editor);

/* Moves the selected notch to an arc length of the active curve. It is then measured from the start
 * of the edge there or, if it was measured backward, from the end. */
void bt_edit_move_notch (BtEditor *editor, double arc_length);

/* Moves a label by a vector, and a notch along its curve by as much. */
void bt_edit_nudge_marking (BtEditor *editor, BtVec shift);

void bt_edit_delete_marking (BtEditor *editor);

/* Removes the selected label if it has neither text nor grain line, and so could not be seen. */
void bt_edit_drop_blank_label (BtEditor *editor);

/* Selects the next or the previous, by the sign of `places`: the active curve's notches, and then
 * the labels. */
void bt_editor_step_marking (BtEditor *editor, int places);

/* Starts or stops watching an edge's length. A third takes the place of the first. It needs an
 * edge. */
void bt_editor_compare_edge (BtEditor *editor);
