/* With G_MESSAGES_DEBUG=Batten, logs how long each frame of a window takes on GTK's frame clock. */
#pragma once

#include <gtk/gtk.h>

/* Call it before the window is realised. */
void bt_log_frames (GtkWindow *window);
