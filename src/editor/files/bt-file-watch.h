/* Notices when a file is written, replaced, moved or deleted. */
#pragma once

#include <gio/gio.h>

typedef struct BtFileWatch BtFileWatch;

/* Told the file's etag, as bt_file_etag() gives it; NULL if there is no such file. */
typedef void (*BtFileSeen) (gpointer data, const char *etag);

/* Calls `seen` shortly after anything happens to the file, or to the file that it is a symbolic
 * link to. The etag may be unchanged. Free it with bt_file_watch_free(). */
BtFileWatch *bt_file_watch_new (GFile *file, BtFileSeen seen, gpointer data);
void bt_file_watch_free (BtFileWatch *watch);

/* Looks at the file now, with a job, since not every file system reports its changes. `seen` is not
 * called for a file that cannot be examined. */
void bt_file_watch_check (BtFileWatch *watch);
