/* Notices when a project file is written, replaced, moved or deleted. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct BtFileWatch BtFileWatch;

/* Told the file's etag, as bt_file_etag() gives it; NULL if there is no such file. `has_work` is
 * false if the file has been written, and is no longer a project with anything in it. */
typedef void (*BtFileSeen) (gpointer data, const char *etag, bool has_work);

/* Calls `seen` shortly after anything happens to the file, or to the file that it is a symbolic
 * link to. The etag may be unchanged. `etag`, or NULL, is one at which the file is known to be
 * sound. Free it with bt_file_watch_free(). */
BtFileWatch *bt_file_watch_new (GFile *file, const char *etag, BtFileSeen seen, gpointer data);
void bt_file_watch_free (BtFileWatch *watch);

/* Looks at the file now, with a job, since not every file system reports its changes. `seen` is not
 * called for a file that cannot be examined. */
void bt_file_watch_check (BtFileWatch *watch);

/* The same without a job: `seen` is called before it returns. */
void bt_file_watch_check_now (BtFileWatch *watch);
