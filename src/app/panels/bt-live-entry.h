/* A text field for a number that may also change by itself. What the user has typed is left alone
 * until Enter, or until the focus leaves. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
  GtkEditable *editable; /* a GtkEntry or a GtkText */
  char *shown;           /* its text before the user touched it */
  bool click_selects;    /* the button that is down has brought the focus */
} BtLiveEntry;

/* `typed` is called with `data` on Enter and when the focus leaves. `live` must stay where it is in
 * memory for as long as `editable` lives. */
void bt_live_entry_init (BtLiveEntry *live, GtkEditable *editable, GCallback typed, gpointer data);

/* In place of that, for a stepper: it only has Ctrl+Z and Ctrl+Shift+Z go to the drawing. */
void bt_live_entry_pass_history_keys (BtLiveEntry *live, GtkEditable *editable);

/* Shows the number as it is now, unless the entry is touched. */
void bt_live_entry_show (BtLiveEntry *live, const char *text);

/* Whether the user has changed the text that was last shown. */
bool bt_live_entry_is_touched (const BtLiveEntry *live);

/* Lets the next text replace whatever is there. It frees what `live` holds, so call it last too. */
void bt_live_entry_forget (BtLiveEntry *live);

/* Has the field with the focus, if there is one, take what was typed into it, as Enter would. */
void bt_enter_typed_text (GtkWindow *window);
