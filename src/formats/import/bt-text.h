/* Text as it comes from other programs. Free each result with g_free(). */
#pragma once

#include "bt-format-messages.h"

/* UTF-8 with "\n" for every line end, from any encoding that ICU detects. `*guess`, unless that is
 * NULL, becomes the static name of the code page that was taken, or NULL for Unicode. Fails with
 * BT_FORMAT_ERROR_INVALID on a null character. */
char *bt_text_decode (GBytes *bytes, const char **guess, GError **error);

/* Adds a note that names such a guess, if there was one. */
void bt_note_guessed_encoding (GPtrArray *notes, const char *guess);

/* The start of any bytes as one short line of valid UTF-8, for quoting in a message. */
char *bt_text_excerpt (const char *text);

/* Whether the bytes begin with these characters. */
bool bt_bytes_start_with (GBytes *bytes, const char *signature);
