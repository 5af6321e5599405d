/* An editor's state in translated words, to be freed. Each is empty if there is nothing to say. */
#pragma once

#include "bt-editor.h"

/* Its coordinates, to the pixel. */
char *bt_status_of_pointer (BtEditor *editor);

/* The active one's length, area and continuity, or what it still needs. */
char *bt_status_of_curve (BtEditor *editor);

/* For a screen reader. */
char *bt_status_of_selection (BtEditor *editor);
