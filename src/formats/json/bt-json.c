#include "json/bt-json.h"

#include "import/bt-text.h"
#include "json/bt-json-write.h"

static JsonNode *
parse_checked (const char *checked, GError **error)
{
  g_autoptr (JsonParser) parser = json_parser_new ();

  if (!checked || !json_parser_load_from_data (parser, checked, -1, error))
    return NULL;
  return json_parser_steal_root (parser);
}

JsonNode *
bt_json_parse_except (const char *text, const BtJsonLists *lists, GError **error)
{
  g_autofree char *checked = bt_json_check (text, lists, error);

  return parse_checked (checked, error);
}

JsonNode *
bt_json_parse (const char *text, GError **error)
{
  return bt_json_parse_except (text, NULL, error);
}

JsonNode *
bt_json_parse_batch (const char **at, GError **error)
{
  g_autofree char *checked = bt_json_check_batch (at);

  return parse_checked (checked, error);
}

bool
bt_json_holds (JsonNode *node, GType type)
{
  return JSON_NODE_HOLDS_VALUE (node) && json_node_get_value_type (node) == type;
}

bool
bt_json_get_number (JsonNode *node, double *number)
{
  if (!bt_json_holds (node, G_TYPE_DOUBLE) && !bt_json_holds (node, G_TYPE_INT64))
    return false;
  *number = json_node_get_double (node);
  return isfinite (*number);
}

char *
bt_json_excerpt (JsonNode *node)
{
  g_autoptr (GString) text = g_string_new (NULL);

  bt_json_append_value (text, node);
  return bt_text_excerpt (text->str);
}
