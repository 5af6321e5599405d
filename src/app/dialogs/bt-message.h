/* Telling the user something: in passing with a toast, or with a dialog that has to be closed. All
 * texts are plain, not markup. */
#pragma once

#include <adwaita.h>

/* Each replaces the overlay's last toast, which it has made stale. The second has a button that
 * activates an action. */
void bt_toast_show (AdwToastOverlay *overlay, const char *text);
void bt_toast_offer (AdwToastOverlay *overlay, const char *text, const char *button,
                     const char *action);

/* Does nothing if no toast is shown. */
void bt_toast_dismiss (AdwToastOverlay *overlay);

void bt_show_message (GtkWindow *parent, const char *heading, const char *body);

/* Shows nothing for a cancellation. */
void bt_show_error (GtkWindow *parent, const char *heading, const GError *error);

/* A paragraph for each string of `notes`; nothing if there are none. */
void bt_show_notes (GtkWindow *parent, const char *heading, const GPtrArray *notes);

/* The text that it shows; free it. */
char *bt_notes_as_paragraphs (const GPtrArray *notes);
