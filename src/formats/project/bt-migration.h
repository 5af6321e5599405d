/* Brings the JSON of an older project file up to the present version, before it is read. Nothing
 * else knows what older versions meant. */
#pragma once

#include "model/bt-document.h"

#include <json-glib/json-glib.h>

/* The one that is written, and that the records describe. */
#define BT_PROJECT_VERSION 3

/* Changes an object that `record` describes, or a list of such, from a file of `version`. Old
 * defaults are spelled out, and keys that were their owner's and are now Batten's move into
 * "own_keys". Whatever is malformed is left for the reader to report. */
void bt_migrate (JsonNode *node, const BtRecord *record, int version);

/* Once it has been read: gives each curve what it needs to keep the shape that it had. */
void bt_migrate_shapes (BtDocument *document, int version);
