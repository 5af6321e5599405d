/* Opening files, examples and recovery files, and choosing the window for each. A document never
 * replaces one that has been worked on. Reading is a job, and its failure is shown in a dialog. */
#pragma once

#include "window/bt-window.h"

/* Gives a new window its actions "open", "open-recent" and "example", and lets it take drops. */
void bt_opener_attach (BtWindow *window);

/* The window that has the file already, and now checks it for changes; or else a blank or new one
 * that starts to load it. The application owns it, and the caller presents it. */
BtWindow *bt_open_document (GtkApplication *application, GFile *file);

/* Opens a file that was asked for in `window`, and presents the result. An image becomes that
 * window's reference image. */
void bt_open_file (BtWindow *window, GFile *file);

/* The same for a project or an image; any other drawing is imported. */
void bt_open_dropped_file (BtWindow *window, GFile *file);

/* Restores it, in its project's window if that is open and untouched, and presents the result. */
void bt_open_orphan (GtkApplication *application, BtRecovery *orphan);
