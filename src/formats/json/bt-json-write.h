/* Appends JSON to a string, on one line. json-glib writes numbers that cannot be read back. */
#pragma once

#include "bt-engine.h"

#include <json-glib/json-glib.h>

/* `text` is UTF-8, and gets its quotes and escapes. */
void bt_json_append_string (GString *out, const char *text);

/* Numbers are the shortest that read back bit for bit. A point is a list of two or three. */
void bt_json_append_number (GString *out, double number);
void bt_json_append_numbers (GString *out, const double *numbers, int count);
void bt_json_append_point (GString *out, BtVec point, bool with_height);

/* Any value, and the same after its key. */
void bt_json_append_value (GString *out, JsonNode *node);
void bt_json_append_member (GString *out, const char *key, JsonNode *value);
