/* The program: its command line, its accelerators, and the actions that need no window. */
#pragma once

#include <adwaita.h>

#define BT_TYPE_APPLICATION (bt_application_get_type ())
G_DECLARE_FINAL_TYPE (BtApplication, bt_application, BT, APPLICATION, AdwApplication)

/* Run it with g_application_run(), and unref it. */
BtApplication *bt_application_new (void);
