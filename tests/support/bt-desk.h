/* The real application in this process, worked through the X server by xdotool. */
#pragma once

#include "bt-check.h"
#include "bt-images.h"
#include "window/bt-window.h"

#define EMPTY_PROJECT "{\"format\": \"batten\", \"version\": 1, \"curves\": []}"

/* Call it first in main(). Warnings are fatal. */
void desk_init (int *argc, char ***argv);
int desk_run (void);

/* The test of the function test_NAME. It fails if it leaves an object alive; see bt-census.h. */
#define add_desk_test(group, name) desk_add_test ("/" group "/" #name, test_##name)
void desk_add_test (const char *path, GTestFunc test);

/* Each returns a window that has loaded and has the focus. `name` is that of a scratch file, to
 * which `content` is written first, unless it is NULL. */
BtWindow *desk_open (const char *name, const char *content);
BtWindow *desk_open_example (const char *name);
BtWindow *desk_new_window (void);

/* An empty project of this name, in which five nodes have been clicked, and not saved. */
BtWindow *desk_draw_pentagon (const char *name);
extern const BtVec pentagon[5];

/* Closes it, whatever it holds, and waits until it has been freed. */
void desk_close (BtWindow *window);
bool desk_is_closed (BtWindow *window);

BtEditor *editor_of (BtWindow *window);

/* Where it saves, or NULL. */
GFile *project_of (BtWindow *window);
int node_count (BtWindow *window);

/* Of the project in a file; 0 if it cannot be read. */
int stored_node_count (GFile *file);

/* A file at scratch_path(), with this content unless that is NULL. Unref it. */
GFile *scratch_file (const char *name, const char *content);

/* Lets events arrive and frames be drawn. */
void desk_settle (GtkWidget *widget);

void desk_focus (gpointer window);

/* xdotool's names of keys, with spaces between. */
void desk_keys (BtWindow *window, const char *keys);
void desk_type (BtWindow *window, const char *text);

/* Points are in the canvas's pixels. */
void desk_point (BtWindow *window, BtVec pixel);
void desk_click (BtWindow *window, BtVec pixel);
void desk_drag (BtWindow *window, BtVec from, BtVec to);
void desk_click_widget (BtWindow *window, GtkWidget *widget);
void desk_xdotool (BtWindow *window, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The first widget on screen under `root` whose label starts with this, or whose tooltip is this;
 * or NULL. */
GtkWidget *desk_find (gpointer root, const char *text);

/* The text in the row of this title, or in the entry of this tooltip. */
GtkWidget *desk_find_entry (gpointer root, const char *title);

/* The dialog over a window, once there is one; it gets the focus. */
GtkWindow *desk_dialog (BtWindow *window);

/* Clicks that dialog's button, and waits for the dialog to go. */
void desk_answer (BtWindow *window, const char *label);

/* What a widget would show in the next frame, over nothing. Destroy the image. */
cairo_surface_t *desk_picture (GtkWidget *widget);

/* How many pixels of the canvas are near a colour. */
int desk_count_pixels (BtWindow *window, BtColour colour);
