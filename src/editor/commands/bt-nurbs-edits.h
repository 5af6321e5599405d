/* Making a curve a B-spline, and typing its knots. */
#pragma once

#include "bt-editor.h"

/* Each restates the active curve as a B-spline of the same shape, and leaves the commit to its
 * caller. The first shows a message instead while it is a draft. The others are for a B-spline, and
 * return whether they applied. The last adds a node near a point of the curve, and selects it. */
void bt_edit_use_control_points (BtEditor *editor, bool are_controls);
bool bt_edit_raise_degree (BtEditor *editor, int degree);
bool bt_edit_refine_bspline (BtEditor *editor, BtVec point);

/* The knots of the active curve as they can be typed, to be freed; NULL if it has none. */
char *bt_editor_knots_text (BtEditor *editor);

/* Sets and commits them, and returns NULL; or returns a message to free that says what is wrong. */
char *bt_editor_set_knots_text (BtEditor *editor, const char *text);
