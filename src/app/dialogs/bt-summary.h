#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* The line in a dialog that says what will come of it, or else what stands in the way. */

/* The text is plain. */
void bt_summary_show (GtkLabel *summary, const char *text, bool is_warning);
