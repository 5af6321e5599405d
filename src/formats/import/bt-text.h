/* Text as it comes from other programs. Free each result with g_free(). */
#pragma once

#include "bt-format-messages.h"

/* UTF-8 with "\n" for every line end. Reads UTF-8 and UTF-16, with a byte-order mark or without,
 * and UTF-32 with one. Anything else is read as Windows-1252, and `guessed`, unless NULL, says so.
 * Fails with BT_FORMAT_ERROR_INVALID on a null character or a damaged encoding. */
char *bt_text_decode (GBytes *bytes, bool *guessed, GError **error);

/* The start of any bytes as one short line of valid UTF-8, for quoting in a message. */
char *bt_text_excerpt (const char *text);

/* Whether the bytes begin with these characters. */
bool bt_bytes_start_with (GBytes *bytes, const char *signature);
