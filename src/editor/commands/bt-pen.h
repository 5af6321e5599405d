/* Drawing a curve click by click, from its start to its finish. The edits leave the commit to their
 * caller. */
#pragma once

#include "bt-editor.h"

/* Whether the pen is the tool, and its next click goes on with the active curve. It does if it has
 * begun that curve, if that is empty, or if an open end of it is selected. */
bool bt_pen_is_drawing (BtEditor *editor);

/* Whether a click on this node would finish the curve: it is the first of three or more. */
bool bt_pen_finishes_at (BtEditor *editor, BtNodeIndex node);

/* Adds an empty curve, for the pen to draw. */
void bt_pen_begin (BtEditor *editor);

/* Adds a node to the curve that is being drawn, or else to a new one. */
void bt_pen_add (BtEditor *editor, BtVec point);

/* Puts any tool away for the node tool, and selects nothing. */
void bt_pen_finish (BtEditor *editor);

/* The same, after opening or closing the curve that is being drawn, which needs two nodes. */
bool bt_pen_can_end (BtEditor *editor);
void bt_pen_end (BtEditor *editor, bool closed);
