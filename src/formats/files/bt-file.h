/* Between files and the bytes that formats read and write. Every error starts with its file's name.
 * The functions block, and any thread may call them. */
#pragma once

#include "bt-format.h"
#include "files/bt-file-name.h"
#include "files/bt-file-store.h"

/* In bytes. A file is read whole, and its parser needs several times as much memory. */
#define BT_MAX_FILE_SIZE ((gsize) 200 << 20)

/* The whole content; free it with g_bytes_unref(). Fails with a G_IO_ERROR, or with
 * BT_FORMAT_ERROR_TOO_LARGE beyond BT_MAX_FILE_SIZE. */
GBytes *bt_file_load (GFile *file, GError **error);

/* Reads the loaded `bytes` of a project, or imports those of any other format, and sets `format` to
 * which it was. Curves without a name are called after the file. If an interrupted save has left a
 * recovery copy, a note or the error says so. Owned, and failing, as with bt_format_read(). */
BtDocument *bt_file_parse (GFile *file, GBytes *bytes, const BtReadOptions *options,
                           const BtFormat **format, GError **error);

/* bt_file_load(), then bt_file_parse(). */
BtDocument *bt_file_read (GFile *file, const BtReadOptions *options, const BtFormat **format,
                          GError **error);
