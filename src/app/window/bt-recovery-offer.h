/* Offering the work that a crash left unsaved. */
#pragma once

#include <gtk/gtk.h>

/* Asks whether to restore it, if there is any. */
void bt_offer_recovery (GtkWindow *parent);
