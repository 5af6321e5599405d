#include "json/bt-json-members.h"

#include "json/bt-json-write.h"

#include "model/bt-model.h"
#include <glib/gi18n.h>

BtMembers
bt_members_of (JsonNode *node, GError **error)
{
  if (JSON_NODE_HOLDS_OBJECT (node))
    return (BtMembers) { json_node_get_object (node), error };

  g_autofree char *found = bt_json_excerpt (node);

  bt_fail (error, _ ("An object in braces is needed here, not %s."), found);
  return (BtMembers) { NULL, error };
}

JsonNode *
bt_members_take (BtMembers *members, const char *key, BtNeed need)
{
  JsonNode *node =
      bt_members_failed (members) ? NULL : json_object_get_member (members->object, key);

  if (!node) {
    if (need == BT_REQUIRED && !bt_members_failed (members))
      bt_fail (members->error, _ ("“%s” is missing. Add it."), key);
    return NULL;
  }
  json_node_ref (node);
  json_object_remove_member (members->object, key);
  return node;
}

bool
bt_members_reject (BtMembers *members, const char *key, const char *wanted, JsonNode *node)
{
  g_autofree char *found = bt_json_excerpt (node);

  return bt_fail (members->error, _ ("“%s” must be %s, not %s."), key, wanted, found);
}

bool
bt_members_take_number (BtMembers *members, const char *key, BtNeed need, BtRange range,
                        double *number)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, need);

  if (!node)
    return false;

  bool is_number = bt_json_get_number (node, number);

  if (range == BT_RANGE_POSITIVE && !(is_number && *number > 0))
    return bt_members_reject (members, key, _ ("a number above 0"), node);
  if (range == BT_RANGE_NOT_NEGATIVE && !(is_number && *number >= 0))
    return bt_members_reject (members, key, _ ("a number of 0 or more"), node);
  if (range == BT_RANGE_FRACTION && !(is_number && *number >= 0 && *number <= 1))
    return bt_members_reject (members, key, _ ("a number from 0 to 1"), node);
  if (range == BT_RANGE_SHARE && !(is_number && *number > 0 && *number < 1))
    return bt_members_reject (members, key, _ ("a number above 0 and below 1"), node);
  if (range == BT_RANGE_ORIENTATION && !(is_number && *number == CLAMP (floor (*number), 1, 8)))
    return bt_members_reject (members, key, _ ("a whole number from 1 to 8"), node);
  if (range == BT_RANGE_TABS && !(is_number && *number == CLAMP (floor (*number), 0, BT_MAX_TABS)))
    return bt_members_reject (members, key, _ ("a whole number from 0 to 100"), node);
  if (range == BT_RANGE_COPIES &&
      !(is_number && *number == CLAMP (floor (*number), 1, BT_MAX_COPIES)))
    return bt_members_reject (members, key, _ ("a whole number from 1 to 10,000"), node);
  return is_number || bt_members_reject (members, key, _ ("a finite number"), node);
}

bool
bt_members_take_flag (BtMembers *members, const char *key)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, BT_OPTIONAL);

  if (node && !bt_json_holds (node, G_TYPE_BOOLEAN))
    return bt_members_reject (members, key, _ ("true or false"), node);
  return node && json_node_get_boolean (node);
}

char *
bt_members_take_string (BtMembers *members, const char *key, BtNeed need)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, need);

  if (node && bt_json_holds (node, G_TYPE_STRING))
    return json_node_dup_string (node);
  if (node)
    bt_members_reject (members, key, _ ("a text in double quotes"), node);
  return NULL;
}

static JsonArray *
take_array (BtMembers *members, const char *key)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, BT_REQUIRED);

  if (node && JSON_NODE_HOLDS_ARRAY (node))
    return json_node_dup_array (node);
  if (node)
    bt_members_reject (members, key, _ ("a list in square brackets"), node);
  return NULL;
}

void
bt_members_reject_word (BtMembers *members, const char *key, const char *words, const char *word)
{
  g_autoptr (JsonNode) node = json_node_init_string (json_node_alloc (), word);
  g_autofree char *wanted = g_strdup_printf (_ ("one of %s"), words);

  bt_members_reject (members, key, wanted, node);
}

char *
bt_members_rest (const BtMembers *members)
{
  if (bt_members_failed (members) || json_object_get_size (members->object) == 0)
    return NULL;

  g_autoptr (GList) keys = json_object_get_members (members->object);
  GString *text = g_string_new (NULL);

  for (GList *key = keys; key; key = key->next) {
    g_string_append (text, key->prev ? ", " : "");
    bt_json_append_member (text, key->data, json_object_get_member (members->object, key->data));
  }
  return g_string_free (text, FALSE);
}

void
bt_members_take_object (BtMembers *members, const char *key, BtMembersFunc read, gpointer data)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, BT_OPTIONAL);

  if (!node)
    return;

  BtMembers inner = bt_members_of (node, members->error);

  if (!bt_members_failed (&inner))
    read (&inner, data);
  g_prefix_error (members->error, "%s: ", key);
}

void
bt_members_read_each (BtMembers *members, const char *key, JsonArray *array, guint first,
                      BtMembersFunc read, gpointer data)
{
  for (guint i = 0; !bt_members_failed (members) && i < json_array_get_length (array); i++) {
    JsonNode *element = json_array_get_element (array, i);
    BtMembers inner = bt_members_of (element, members->error);

    if (!bt_members_failed (&inner))
      read (&inner, data);
    if (bt_members_failed (members))
      g_prefix_error (members->error, "%s[%u]: ", key, first + i);

    /* The tree goes as the document grows, so that a large project is not in memory twice. */
    json_node_init_null (element);
  }
}

void
bt_members_take_objects (BtMembers *members, const char *key, BtMembersFunc read, gpointer data)
{
  g_autoptr (JsonArray) array = take_array (members, key);

  bt_members_read_each (members, key, array, 0, read, data);
}
