/* Making a curve a B-spline, and typing its knots. */
#pragma once

#include "bt-editor.h"

/* Replaces the active curve by a B-spline of the same shape. */
void bt_edit_convert_to_bspline (BtEditor *editor);

/* The knots of the active curve, as they can be typed; NULL if it has none. */
char *bt_editor_knots_text (BtEditor *editor);

/* Sets and commits them, or returns a message that says what is wrong. */
char *bt_editor_set_knots_text (BtEditor *editor, const char *text);
