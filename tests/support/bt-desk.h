/* The real application in this process, worked through the X server by xdotool. */
#pragma once

#include "bt-check.h"
#include "window/bt-window-private.h"

/* Call it first in main(). Warnings are fatal. */
void desk_init (int *argc, char ***argv);
int desk_run (void);

/* `content` is written to the file first, unless it is NULL. */
BtWindow *desk_open (const char *name, const char *content);
BtWindow *desk_new_window (void);

/* Closes it, whatever it holds, and waits until it has been freed. */
void desk_close (BtWindow *window);

/* Lets events arrive and frames be drawn. */
void desk_settle (GtkWidget *widget);

void desk_focus (gpointer window);
void desk_keys (BtWindow *window, const char *keys);

/* Places are in the canvas's pixels. */
void desk_point (BtWindow *window, BtVec pixel);
void desk_click (BtWindow *window, BtVec pixel);
void desk_drag (BtWindow *window, BtVec from, BtVec to);
void desk_click_widget (BtWindow *window, GtkWidget *widget);
void desk_xdotool (BtWindow *window, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The first widget on screen under `root` whose label, title or tooltip is this; or NULL. */
GtkWidget *desk_find (gpointer root, const char *text);

/* The text in the row of this title. */
GtkWidget *desk_find_entry (gpointer root, const char *title);

/* The dialog over a window, once there is one. */
GtkWindow *desk_dialog (BtWindow *window);
void desk_answer (BtWindow *window, const char *label);

/* How many pixels of the canvas are near a colour. */
int desk_count_pixels (BtWindow *window, BtColour colour);
