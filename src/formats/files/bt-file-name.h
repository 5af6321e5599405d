/* What a file is called and where it lies, as its owner knows it. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

#define BT_PROJECT_SUFFIX ".batten.json"

/* Puts the file's name before the message. */
void bt_file_name_in_error (GFile *file, GError **error);

/* The file with `suffix` added, if it has no extension. It stays as it is if either name is taken,
 * since nobody was asked about overwriting, or if a portal has granted just this name. */
GFile *bt_file_with_suffix (GFile *file, const char *suffix);

/* For showing, in UTF-8. */
char *bt_file_display_name (GFile *file);

/* The name without its extension, or without ".batten.json". */
char *bt_file_stem (GFile *file);

/* The folder to show, or to start a file chooser in; a sandbox may not be able to read it.
 * NULL if a portal does not tell: a file saved in the portal's own folder would be lost. */
GFile *bt_file_folder (GFile *file);
