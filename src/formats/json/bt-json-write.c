#include "json/bt-json-write.h"

#include "bt-number.h"

void
bt_json_append_string (GString *out, const char *text)
{
  g_string_append_c (out, '"');
  for (const char *c = text; *c; c++) {
    if (*c == '"' || *c == '\\')
      g_string_append_c (out, '\\');
    if (*c == '\n')
      g_string_append (out, "\\n");
    else if (g_ascii_iscntrl (*c))
      g_string_append_printf (out, "\\u%04x", (guint) *c);
    else
      g_string_append_c (out, *c);
  }
  g_string_append_c (out, '"');
}

void
bt_json_append_number (GString *out, double number)
{
  /* JSON has no infinity, but this reads back as one. */
  if (isinf (number))
    g_string_append (out, number > 0 ? "1e999" : "-1e999");
  else
    g_string_append (out, bt_number_exact (number).text);
}

void
bt_json_append_numbers (GString *out, const double *numbers, int count)
{
  g_string_append_c (out, '[');
  for (int i = 0; i < count; i++) {
    g_string_append (out, i > 0 ? ", " : "");
    bt_json_append_number (out, numbers[i]);
  }
  g_string_append_c (out, ']');
}

void
bt_json_append_point (GString *out, BtVec point, bool with_height)
{
  bt_json_append_numbers (out, (const double[]) { point.x, point.y, point.z }, with_height ? 3 : 2);
}

static void
append_array (GString *out, JsonArray *array)
{
  g_string_append_c (out, '[');
  for (guint i = 0; i < json_array_get_length (array); i++) {
    g_string_append (out, i > 0 ? ", " : "");
    bt_json_append_value (out, json_array_get_element (array, i));
  }
  g_string_append_c (out, ']');
}

static void
append_object (GString *out, JsonObject *object)
{
  g_autoptr (GList) keys = json_object_get_members (object);

  g_string_append_c (out, '{');
  for (GList *key = keys; key; key = key->next) {
    g_string_append (out, key->prev ? ", " : "");
    bt_json_append_member (out, key->data, json_object_get_member (object, key->data));
  }
  g_string_append_c (out, '}');
}

/* A whole number that was written as a fraction stays one, for readers that tell them apart. */
static void
append_fraction (GString *out, double number)
{
  gsize start = out->len;

  bt_json_append_number (out, number);
  if (!strpbrk (out->str + start, ".e"))
    g_string_append (out, ".0");
}

void
bt_json_append_value (GString *out, JsonNode *node)
{
  GType type = json_node_get_value_type (node);

  if (JSON_NODE_HOLDS_OBJECT (node))
    append_object (out, json_node_get_object (node));
  else if (JSON_NODE_HOLDS_ARRAY (node))
    append_array (out, json_node_get_array (node));
  else if (type == G_TYPE_STRING)
    bt_json_append_string (out, json_node_get_string (node));
  else if (type == G_TYPE_INT64)
    g_string_append_printf (out, "%" G_GINT64_FORMAT, json_node_get_int (node));
  else if (type == G_TYPE_DOUBLE)
    append_fraction (out, json_node_get_double (node));
  else if (type == G_TYPE_BOOLEAN)
    g_string_append (out, json_node_get_boolean (node) ? "true" : "false");
  else
    g_string_append (out, "null");
}

void
bt_json_append_member (GString *out, const char *key, JsonNode *value)
{
  bt_json_append_string (out, key);
  g_string_append (out, ": ");
  bt_json_append_value (out, value);
}
