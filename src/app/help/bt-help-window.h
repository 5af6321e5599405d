/* The manual, which is built into the program. */
#pragma once

#include <adwaita.h>

#define BT_TYPE_HELP_WINDOW (bt_help_window_get_type ())
G_DECLARE_FINAL_TYPE (BtHelpWindow, bt_help_window, BT, HELP_WINDOW, AdwWindow)

/* Brings up the window's manual, beside which it can go on being used. */
void bt_show_help (GtkWindow *parent);
