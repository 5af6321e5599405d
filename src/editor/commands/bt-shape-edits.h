/* Adding the shape that the editor's tool state describes. They leave the commit to their caller.
 */
#pragma once

#include "bt-editor.h"

/* Takes up the shape tool or, if that is in hand, goes on to the next kind of shape. */
void bt_editor_choose_shape (BtEditor *editor);

/* Adds a shape as a curve, and selects it. */
void bt_edit_add_shape (BtEditor *editor, const BtPrimitive *shape);

/* The same for the one that is set up, after which the node tool is back. */
void bt_edit_finish_shape (BtEditor *editor);
