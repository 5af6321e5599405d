/* Edits of nodes that gestures, commands and fields share. They leave the commit to their caller.
 */
#pragma once

#include "bt-editor.h"
#include "model/bt-curve.h"

/* Adds an empty, closed, taut curve and makes it the active one. */
void bt_edit_new_curve (BtEditor *editor);

/* Adds a node after the focused one, starting a curve if there is none, and selects it. */
void bt_edit_add_node (BtEditor *editor, BtVec point);

/* Likewise at an index of the active curve, from 0 to its count. */
void bt_edit_add_node_at (BtEditor *editor, int index, BtVec point);

/* Adds a node on the active curve's path, and selects it. */
void bt_edit_insert_node (BtEditor *editor, BtPathLocation location);

/* Makes one node of the focused one and its mirrored partner, if they all but meet on the axis. */
void bt_edit_merge_with_partner (BtEditor *editor);

/* Mirrored partners go too, and so does a curve that loses all its nodes. */
void bt_edit_delete_selected (BtEditor *editor);

/* Sets both flags of the selected nodes. A span between two corners stays straight when one of them
 * becomes `aligned`. */
void bt_edit_set_joint (BtEditor *editor, bool corner, bool aligned);

/* Of the selected nodes that are sharp corners; 0 for none. */
void bt_edit_set_fillet (BtEditor *editor, double radius);

/* Each changes the selected nodes, and their mirrored partners follow. A transform takes the axis
 * along where a whole curve is selected. */
void bt_edit_each_selected (BtEditor *editor, BtNodeFunc change, gconstpointer data);
void bt_edit_transform_selected (BtEditor *editor, const BtAffine *affine);

/* Shifts the selection. A node that was at `from` lands on `to` exactly, with no rounding. */
void bt_edit_move_selected (BtEditor *editor, BtVec from, BtVec to);

/* The node that was selected last; NULL if there is none. */
const BtNode *bt_editor_focused_node (BtEditor *editor);

/* Frees the selected nodes' tangents and curvatures, and the active fit's control points. */
bool bt_can_release_pins (BtEditor *editor);
void bt_edit_release_pins (BtEditor *editor);
