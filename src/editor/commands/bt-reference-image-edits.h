/* Setting the reference image and its scale. Each commits, or says what is wrong. */
#pragma once

#include "bt-editor.h"

bool bt_editor_set_reference_image (BtEditor *editor, GBytes *image, GError **error);

/* Scales the image so that the distance just marked on it is `length`, as typed, and locks it.
 * Returns NULL, or a message to free that says what is wrong. */
char *bt_editor_calibrate (BtEditor *editor, const char *length);
