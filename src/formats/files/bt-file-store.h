/* Saving: changes a file's content, and nothing else about it. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Makes `bytes` the content of `file`, or of what its symbolic links lead to, and waits until they
 * are on the disk. Owner, group, mode, extended attributes and hard links stay; a new file gets
 * what its folder and the umask give. It blocks, and any thread may call it.
 *
 * It refuses a read-only file and anything but a regular file. A failure leaves the file as it
 * was; should the disk not even allow that, the error names a recovery copy. The error starts with
 * the file's name, and is a G_FILE_ERROR. A remote file is left to GIO, with GIO's errors. */
bool bt_file_store (GFile *file, GBytes *bytes, GError **error);
