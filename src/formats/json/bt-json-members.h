/* Takes the members out of one JSON object, each checked. After the first error the rest do
 * nothing, so a caller can read on and look at the error once. Errors name the key, and the objects
 * on the way to it. */
#pragma once

#include "model/bt-property.h"
#include "json/bt-json.h"

typedef struct {
  JsonObject *object; /* borrowed; it loses each member that is taken */
  GError **error;     /* never NULL */
} BtMembers;

typedef enum {
  BT_OPTIONAL,
  BT_REQUIRED
} BtNeed;

/* Reads an inner object. */
typedef void (*BtMembersFunc) (BtMembers *members, gpointer data);

/* Sets the error if the node is no object. */
BtMembers bt_members_of (JsonNode *node, GError **error);

/* Each gives NULL or false for a member that is absent or wrong. Unref the node; free the string.
 */
JsonNode *bt_members_take (BtMembers *members, const char *key, BtNeed need);
bool bt_members_take_number (BtMembers *members, const char *key, BtNeed need, BtRange range,
                             double *number);
bool bt_members_take_flag (BtMembers *members, const char *key);
char *bt_members_take_string (BtMembers *members, const char *key, BtNeed need);

/* Calls `read` for an optional object, and for each object in a required list. */
void bt_members_take_object (BtMembers *members, const char *key, BtMembersFunc read,
                             gpointer data);
void bt_members_take_objects (BtMembers *members, const char *key, BtMembersFunc read,
                              gpointer data);

/* The same for a batch of the list under `key`, which starts at its element `first`. It empties the
 * elements as it goes. */
void bt_members_read_each (BtMembers *members, const char *key, JsonArray *array, guint first,
                           BtMembersFunc read, gpointer data);

/* What has not been taken, as JSON text without the braces, to be freed; or NULL. */
char *bt_members_rest (const BtMembers *members);

/* Each sets an error that says what the member must be. The first returns false. */
bool bt_members_reject (BtMembers *members, const char *key, const char *wanted, JsonNode *node);
void bt_members_reject_word (BtMembers *members, const char *key, const char *words,
                             const char *word);

static inline bool
bt_members_failed (const BtMembers *members)
{
  return *members->error != NULL;
}

static inline bool
bt_members_has (const BtMembers *members, const char *key)
{
  return !bt_members_failed (members) && json_object_has_member (members->object, key);
}
