#include "project/bt-own-keys.h"

#include "project/bt-project-version.h"
#include "json/bt-json-write.h"

#include <glib/gi18n.h>

typedef struct {
  const BtRecord *record;
  int version;
  char *text;
} Displaced;

bool
bt_own_key_is_displaced (const BtRecord *record, const char *key, int version)
{
  int since = g_str_equal (key, BT_OWN_KEYS) ? BT_OWN_KEYS_SINCE : bt_version_of_key (record, key);

  return since > 1 && since <= version;
}

/* Any other name could clash with a member outside. */
static void
read_displaced (BtMembers *members, gpointer data)
{
  Displaced *displaced = data;
  g_autoptr (GList) keys = json_object_get_members (members->object);

  for (GList *link = keys; link; link = link->next) {
    if (!bt_own_key_is_displaced (displaced->record, link->data, displaced->version)) {
      bt_fail (members->error,
               _ ("“%s” does not belong here, among keys whose names a newer format version has "
                  "taken. Move it out, or remove it."),
               (const char *) link->data);
      return;
    }
  }
  displaced->text = bt_members_rest (members);
}

char *
bt_own_keys_take (BtMembers *members, const BtRecord *record, int version)
{
  Displaced displaced = { record, version };

  if (version >= BT_OWN_KEYS_SINCE)
    bt_members_take_object (members, BT_OWN_KEYS, read_displaced, &displaced);

  g_autofree char *inner = displaced.text;
  g_autofree char *outer = bt_members_rest (members);

  if (inner && outer)
    return g_strjoin (", ", outer, inner, NULL);
  return inner ? g_steal_pointer (&inner) : g_steal_pointer (&outer);
}

static void
append_listed (GString *list, const char *key, JsonNode *value)
{
  if (list->len > 0)
    g_string_append (list, ", ");
  bt_json_append_member (list, key, value);
}

char *
bt_own_keys_for_version (const char *members, const BtRecord *record, int version)
{
  if (version < BT_OWN_KEYS_SINCE)
    return g_strdup (members);

  /* Batten wrote this text, so it needs no check, and has no limit to pass again. */
  g_autofree char *braced = g_strconcat ("{", members, "}", NULL);
  g_autoptr (JsonNode) node = json_from_string (braced, NULL);

  g_return_val_if_fail (node != NULL, g_strdup (members));

  JsonObject *object = json_node_get_object (node);
  g_autoptr (GList) keys = json_object_get_members (object);
  g_autoptr (GString) displaced = g_string_new (NULL);
  GString *text = g_string_new (NULL);

  for (GList *link = keys; link; link = link->next)
    append_listed (bt_own_key_is_displaced (record, link->data, version) ? displaced : text,
                   link->data, json_object_get_member (object, link->data));
  if (displaced->len > 0)
    g_string_append_printf (text, "%s\"" BT_OWN_KEYS "\": {%s}", text->len > 0 ? ", " : "",
                            displaced->str);
  return g_string_free (text, FALSE);
}
