/* One document's window. Its readable "editor" property is how its panels find the editor. */
#pragma once

#include "bt-workspace.h"
#include "canvas/bt-canvas.h"

#define BT_TYPE_WINDOW (bt_window_get_type ())
G_DECLARE_FINAL_TYPE (BtWindow, bt_window, BT, WINDOW, AdwApplicationWindow)

/* With an empty drawing, and not yet presented. The application owns it. */
BtWindow *bt_window_new (GtkApplication *application);

/* Both are the window's own. */
BtWorkspace *bt_window_workspace (BtWindow *self);
BtCanvas *bt_window_canvas (BtWindow *self);

/* Puts all that is unsaved into its recovery file, for a program that must end without asking. */
void bt_window_keep_unsaved (BtWindow *self);
