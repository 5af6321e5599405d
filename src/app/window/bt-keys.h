/* Which keys do what. That of a command works even while the command is disabled, so that it can
 * say why. */
#pragma once

#include <gtk/gtk.h>

/* The first work everywhere, the next wherever no text field takes them, and the last while the
 * canvas has the focus. */
void bt_keys_add_to_application (GtkApplication *application);
void bt_keys_add_to_window (GtkWidget *window);
void bt_keys_add_to_canvas (GtkWidget *canvas);

/* Triggers such as "<Control>a|F2", for a command of this name. */
void bt_keys_add_one (GtkWidget *widget, const char *triggers, const char *command);
