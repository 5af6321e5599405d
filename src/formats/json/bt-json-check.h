/* Checks JSON's grammar before json-glib sees it, since that accepts much that is not JSON, reads
 * some numbers wrongly, and crashes on deep nesting. */
#pragma once

#include <glib.h>

/* Far more than a project needs, and far less than would overflow json-glib's stack. */
#define BT_MAX_JSON_DEPTH 100

/* The lists at outer[i].inner, which are too long to be in memory as a tree. They are checked, but
 * left empty, and `starts` gets for each i where in the text they begin, or NULL. */
typedef struct {
  const char *outer, *inner; /* keys, in their quotes */
  GPtrArray *starts;
} BtJsonLists;

/* Returns the text in a form that json-glib reads rightly, to be freed; or NULL, with an error that
 * gives the line and column. `lists` may be NULL. */
char *bt_json_check (const char *text, const BtJsonLists *lists, GError **error);

/* The same for the next elements of one of the `lists`, in a text that has passed the check. Moves
 * `at` on, and to NULL after the last. */
char *bt_json_check_batch (const char **at);
