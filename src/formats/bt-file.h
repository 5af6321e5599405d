/* Between files and the bytes that formats read and write. Every error names its file. */
#pragma once

#include "bt-format.h"

#define BT_PROJECT_SUFFIX ".batten.json"
#define BT_MAX_FILE_SIZE ((gsize) 200 << 20)

GBytes *bt_file_load (GFile *file, GError **error);

/* Replaces the file whole, or leaves it as it was. */
bool bt_file_store (GFile *file, GBytes *bytes, GError **error);

/* Loads and reads a project, or imports any other format; `format` gets which it was. */
BtDocument *bt_file_read (GFile *file, const BtReading *reading, const BtFormat **format,
                          GError **error);

/* The same, from bytes that have been loaded. */
BtDocument *bt_file_parse (GFile *file, GBytes *bytes, const BtReading *reading,
                           const BtFormat **format, GError **error);

/* Puts the file's name before the message. */
void bt_file_name_in_error (GFile *file, GError **error);

/* The file with `suffix` added, if it has no extension. It stays as it is if either name is taken,
 * since nobody was asked about overwriting, or if a portal has granted just this name. */
GFile *bt_file_with_suffix (GFile *file, const char *suffix);

/* For showing, in UTF-8. */
char *bt_file_display_name (GFile *file);

/* The name without its extension, or without ".batten.json". */
char *bt_file_stem (GFile *file);
