/* Reading and durable writing, on POSIX calls. Each function returns 0 or an errno value. */
#pragma once

#include <glib.h>

/* Reads a regular file from its start. On success, free `*content` with g_bytes_unref(). */
int bt_disk_read (int fd, GBytes **content);

/* Makes `content` all that the file holds, and waits until it is on the disk. A failure may leave
 * any mixture of old and new. The descriptor stays open, and closing it can lose nothing. */
int bt_disk_write (int fd, GBytes *content);

/* The same for a file that does not exist yet, made with `mode` as open() takes it. A failure
 * leaves no file. */
int bt_disk_create (const char *path, int mode, GBytes *content);

/* Waits until the names in a folder are on the disk, where the system can tell. */
int bt_disk_sync_folder (const char *path);
