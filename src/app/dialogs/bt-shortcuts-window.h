/* Lists the keys. GTK's own window for this is deprecated. */
#pragma once

#include <adwaita.h>

#define BT_TYPE_SHORTCUTS_WINDOW (bt_shortcuts_window_get_type ())
G_DECLARE_FINAL_TYPE (BtShortcutsWindow, bt_shortcuts_window, BT, SHORTCUTS_WINDOW, AdwWindow)

/* Not yet presented. GTK owns it. `parent` may be NULL. */
GtkWindow *bt_shortcuts_window_new (GtkWindow *parent);
