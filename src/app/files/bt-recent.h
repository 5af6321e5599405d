/* The files that were opened lately, in the desktop's own list. */
#pragma once

#include <gtk/gtk.h>

/* Puts it first in the list. */
void bt_recent_add (GFile *file);

/* Keeps a menu filled with "win.open-recent" items for as long as it lives. */
void bt_recent_fill_menu (GMenu *menu);
