/* A page of the manual as widgets. */
#pragma once

#include <gtk/gtk.h>

/* Gets a link's target as it is written, and returns whether it has followed it. */
typedef gboolean (*BtLinkFunc) (gpointer data, const char *target);

/* A box with a child for each block of the Markdown text. A heading has its anchor for a name.
 * Pictures are resources in `folder`. */
GtkWidget *bt_markdown_page_new (const char *text, const char *folder, BtLinkFunc follow,
                                 gpointer data);
