/* A text field for a number that may also change by itself. What the user has typed is left alone
 * until Enter, or until the focus leaves. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
  GtkEditable *editable; /* a GtkEntry or a GtkText */
  char *shown;           /* its text before the user touched it */
  bool click_selects;    /* the press in hand is bringing the focus */
} BtLiveEntry;

/* `typed` gets `data` when the user is done. The typing must stay where it is in memory. */
void bt_live_entry_init (BtLiveEntry *typing, GtkEditable *editable, GCallback typed,
                         gpointer data);

/* Does nothing while it is touched. */
void bt_live_entry_show (BtLiveEntry *typing, const char *text);
bool bt_live_entry_is_touched (const BtLiveEntry *typing);

/* Lets the next text replace whatever is there. Call it last, too. */
void bt_live_entry_forget (BtLiveEntry *typing);
