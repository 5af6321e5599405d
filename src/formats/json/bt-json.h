/* Strict JSON on top of json-glib, which accepts much that is not JSON, crashes on deep nesting,
 * and writes numbers that cannot be read back. */
#pragma once

#include "bt-format.h"

#include <json-glib/json-glib.h>

#define BT_MAX_JSON_DEPTH 100

/* The lists at outer[i].inner, which are too long to be in memory as a tree. They are checked, but
 * left empty, and `starts` gets for each i where bt_json_parse_batch() finds them, or NULL. */
typedef struct {
  const char *outer, *inner; /* keys, in their quotes */
  GPtrArray *starts;
} BtJsonLists;

/* Checks the syntax, and returns the text in a form that json-glib reads rightly. `lists` may be
 * NULL. */
char *bt_json_check (const char *text, const BtJsonLists *lists, GError **error);
char *bt_json_check_batch (const char **at);

JsonNode *bt_json_parse (const char *text, GError **error);
JsonNode *bt_json_parse_except (const char *text, const BtJsonLists *lists, GError **error);

/* An array of a list's next elements. Moves `at` on, and to NULL after the last. */
JsonNode *bt_json_parse_batch (const char **at, GError **error);

/* False unless the value is a finite number. */
bool bt_json_get_number (JsonNode *node, double *number);
bool bt_json_holds (JsonNode *node, GType type);

/* The value as it was written, cut short for a message. */
char *bt_json_excerpt (JsonNode *node);

void bt_json_append_string (GString *out, const char *text);
void bt_json_append_number (GString *out, double number);
void bt_json_append_numbers (GString *out, const double *numbers, int count);
void bt_json_append_point (GString *out, BtVec point, bool with_height);
void bt_json_append_member (GString *out, const char *key, JsonNode *value);
