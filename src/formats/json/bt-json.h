/* Reading strict JSON, on top of json-glib. */
#pragma once

#include "bt-format.h"
#include "json/bt-json-check.h"

#include <json-glib/json-glib.h>

/* Each returns a tree to unref; or NULL, with an error that gives the line and column. */
JsonNode *bt_json_parse (const char *text, GError **error);
JsonNode *bt_json_parse_except (const char *text, const BtJsonLists *lists, GError **error);

/* An array of the next elements of a list that bt_json_parse_except() left out. Moves `at` on, and
 * to NULL after the last. */
JsonNode *bt_json_parse_batch (const char **at, GError **error);

/* False unless the value is a finite number. */
bool bt_json_get_number (JsonNode *node, double *number);

/* Whether it is a plain value of this type, such as G_TYPE_STRING. */
bool bt_json_holds (JsonNode *node, GType type);

/* The value as JSON, cut short for a message. Free it. */
char *bt_json_excerpt (JsonNode *node);
