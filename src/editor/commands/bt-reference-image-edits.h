/* Giving the reference image its true size. */
#pragma once

#include "bt-editor.h"

/* Scales the image so that the distance just marked on it is `length`, as typed, and locks it.
 * Returns NULL, or a message to free that says what is wrong. */
char *bt_editor_calibrate (BtEditor *editor, const char *length);
