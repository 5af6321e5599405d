/* What is remembered from one start to the next. */
#pragma once

#include "bt-editor.h"

#include <gtk/gtk.h>

/* Finds the schema in a build directory, or under a prefix that GLib does not search, too. Unref
 * the result. */
GSettings *bt_settings_new (void);

/* Binds each control under `root` whose name is a key of the settings. */
void bt_settings_bind_named (GSettings *settings, GtkWidget *root);

/* Keeps an editor's display in step with the settings, and adds an action for each switch. */
void bt_settings_bind_editor (GSettings *settings, BtEditor *editor, GActionMap *actions);
