/* Between files and the bytes that formats read and write. Every error names its file. */
#pragma once

#include "bt-format.h"
#include "files/bt-file-name.h"

#define BT_MAX_FILE_SIZE ((gsize) 200 << 20)

GBytes *bt_file_load (GFile *file, GError **error);

/* Replaces the file whole, or leaves it as it was. */
bool bt_file_store (GFile *file, GBytes *bytes, GError **error);

/* Loads and reads a project, or imports any other format; `format` gets which it was. */
BtDocument *bt_file_read (GFile *file, const BtReadOptions *reading, const BtFormat **format,
                          GError **error);

/* The same, from bytes that have been loaded. */
BtDocument *bt_file_parse (GFile *file, GBytes *bytes, const BtReadOptions *reading,
                           const BtFormat **format, GError **error);
