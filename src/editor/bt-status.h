/* An editor's state in translated words, to be freed. Each is empty if there is nothing to say. */
#pragma once

#include "bt-editor.h"

/* Between phrases. The later ones matter less, and may be left out where there is no room. */
#define BT_PHRASE_GAP "\u2003"

/* Its coordinates, to the pixel. */
char *bt_status_of_pointer (BtEditor *editor);

/* The active one's length, its part's area, and its continuity, or what it still needs. */
char *bt_status_of_curve (BtEditor *editor);

/* What a link follows, such as "Mirror of Lens". */
char *bt_status_of_link (const BtDocument *document, const BtLink *link);

/* For a screen reader. */
char *bt_status_of_selection (BtEditor *editor);
