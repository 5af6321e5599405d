/* The examples that come with Batten. */
#pragma once

#include <gtk/gtk.h>

/* Adds a "win.example" item for each to the menu, and a button for the first few to the box. */
void bt_examples_list (GMenu *menu, GtkBox *buttons);

/* The example's translated title, which is static; NULL if there is none of this name. */
const char *bt_example_title (const char *name);

/* Its project, among the resources. Unref it. */
GFile *bt_example_file (const char *name);
