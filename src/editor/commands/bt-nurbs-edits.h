/* Making a curve a B-spline, and typing its knots. */
#pragma once

#include "bt-editor.h"

/* Replaces the active curve by a B-spline of the same shape, and leaves the commit to its caller.
 * It shows a message instead while the curve is a draft. */
void bt_edit_convert_to_bspline (BtEditor *editor);

/* The knots of the active curve as they can be typed, to be freed; NULL if it has none. */
char *bt_editor_knots_text (BtEditor *editor);

/* Sets and commits them, and returns NULL; or returns a message to free that says what is wrong. */
char *bt_editor_set_knots_text (BtEditor *editor, const char *text);
