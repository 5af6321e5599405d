/* Text as it comes from other programs. */
#pragma once

#include "bt-format.h"

/* UTF-8 with "\n" for every line end. Takes UTF-8, -16 or -32, with a byte-order mark or without;
 * anything else is read as Windows-1252, and `guessed`, unless NULL, says so. */
char *bt_text_decode (GBytes *bytes, bool *guessed, GError **error);

/* The start of a text that may be long, for quoting in a message. */
char *bt_text_excerpt (const char *text);
