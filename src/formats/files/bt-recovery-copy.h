/* The old and the new content of a file, kept in a private folder while the file is overwritten.
 * "Saving" in docs/formats.md tells users where. Any thread may call these. */
#pragma once

#include <gio/gio.h>

/* Puts both on the disk for the existing file at `path`, and returns their folder; free it with
 * g_free(). Fails with a G_FILE_ERROR that says what to do, and then leaves no copy. */
char *bt_recovery_copy_keep (const char *path, GBytes *old_content, GBytes *new_content,
                             GError **error);

/* Deletes a folder that bt_recovery_copy_keep() has returned. */
void bt_recovery_copy_discard (const char *folder);

/* Tells the user of the latest copy that an interrupted save of `file` has left, or is NULL if
 * there is none. Free it with g_free(). */
char *bt_recovery_copy_note (GFile *file);
