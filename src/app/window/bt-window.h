/* One document's window. */
#pragma once

#include "bt-editor.h"

#include <adwaita.h>

#define BT_TYPE_WINDOW (bt_window_get_type ())
G_DECLARE_FINAL_TYPE (BtWindow, bt_window, BT, WINDOW, AdwApplicationWindow)

BtWindow *bt_window_new (GtkApplication *application);

/* The window that has the file already, or else a blank or new one that starts to load it. */
BtWindow *bt_window_for_file (GtkApplication *application, GFile *file);

BtEditor *bt_window_editor (BtWindow *self);

/* Asks, if an earlier run left unsaved work behind. */
void bt_window_offer_recovery (BtWindow *self);
