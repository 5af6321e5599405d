/* Takes the members out of one JSON object, each checked. After the first error the rest do
 * nothing, so a caller can read on and look at the error once. */
#pragma once

#include "json/bt-json.h"

typedef struct {
  JsonObject *object;
  GError **error; /* never NULL */
} BtMembers;

typedef enum {
  BT_OPTIONAL,
  BT_REQUIRED
} BtNeed;
typedef enum {
  BT_ANY_NUMBER,
  BT_POSITIVE,
  BT_FRACTION
} BtMemberRange;

typedef void (*BtMembersFunc) (BtMembers *members, gpointer target);

BtMembers bt_members_of (JsonNode *node, GError **error);

/* Each gives NULL or false for a member that is absent or wrong. */
JsonNode *bt_take (BtMembers *members, const char *key, BtNeed need);
bool bt_take_number (BtMembers *members, const char *key, BtNeed need, BtMemberRange range,
                     double *number);
bool bt_take_flag (BtMembers *members, const char *key);
char *bt_take_string (BtMembers *members, const char *key, BtNeed need);

/* Each names the object in any error. The first is optional, and the list of the second required.
 */
void bt_take_object (BtMembers *members, const char *key, BtMembersFunc read, gpointer target);
void bt_take_objects (BtMembers *members, const char *key, BtMembersFunc read, gpointer target);

/* For a part of the list under `key`, which starts at its element `first`. */
void bt_members_read_each (BtMembers *members, const char *key, JsonArray *array, guint first,
                           BtMembersFunc read, gpointer target);

/* What has not been taken, as text to be written back; or NULL. */
char *bt_take_rest (BtMembers *members);

/* Each sets the error. */
bool bt_members_reject (BtMembers *members, const char *key, const char *wanted, JsonNode *node);
void bt_members_reject_word (BtMembers *members, const char *key, const char *words,
                             const char *word);

static inline bool
bt_members_failed (const BtMembers *members)
{
  return *members->error != NULL;
}
