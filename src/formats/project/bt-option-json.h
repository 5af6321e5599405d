/* The options of algorithms as JSON, in project files and on the command line. */
#pragma once

#include "json/bt-json.h"

/* Whether any algorithm has such an option. */
bool bt_option_is_known (const char *key);

/* A value to unref that `algorithm` takes for a known key or, since curves keep the options of
 * algorithms that they had before, that another does. NULL, with an error that says what it takes,
 * if none does. */
GVariant *bt_option_from_json (const BtAlgorithm *algorithm, const char *key, JsonNode *node,
                               GError **error);

/* The same from plain text, in which words need no quotes and lists no brackets. */
GVariant *bt_option_from_text (const BtAlgorithm *algorithm, const char *key, const char *text,
                               GError **error);

/* Appends any value that an option accepts. */
void bt_option_append_json (GString *out, GVariant *value);
