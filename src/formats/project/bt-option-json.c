#include "project/bt-option-json.h"

#include "bt-number.h"
#include "json/bt-json-write.h"

#include <glib/gi18n.h>

static const BtOption *
find_option (const BtAlgorithm *preferred, const char *key)
{
  const BtOption *option = bt_algorithm_option (preferred, key);

  for (int i = 0; bt_algorithms[i] && !option; i++)
    option = bt_algorithm_option (bt_algorithms[i], key);
  return option;
}

bool
bt_option_is_known (const char *key)
{
  return find_option (bt_algorithms[0], key) != NULL;
}

static bool
read_numbers (JsonNode *node, double *numbers)
{
  JsonArray *array = json_node_get_array (node);

  for (guint i = 0; i < json_array_get_length (array); i++)
    if (!bt_json_get_number (json_array_get_element (array, i), &numbers[i]))
      return false;
  return true;
}

static GVariant *
points_of (JsonArray *array)
{
  int count = (int) json_array_get_length (array);
  g_autofree BtVec *points = g_new0 (BtVec, count + 1);

  for (int i = 0; i < count; i++) {
    JsonNode *element = json_array_get_element (array, i);
    guint length =
        JSON_NODE_HOLDS_ARRAY (element) ? json_array_get_length (json_node_get_array (element)) : 0;
    double xyz[3] = { 0 };

    if (length < 2 || length > 3 || !read_numbers (element, xyz))
      return NULL;
    points[i] = (BtVec) { xyz[0], xyz[1], xyz[2] };
  }
  return bt_variant_of_points (points, count);
}

/* A floating value, or NULL for JSON that no option could take. */
static GVariant *
value_of (JsonNode *node, const BtOption *option)
{
  double number = 0;

  if (bt_json_holds (node, G_TYPE_STRING))
    return g_variant_new_string (json_node_get_string (node));
  if (bt_json_holds (node, G_TYPE_BOOLEAN))
    return g_variant_new_boolean (json_node_get_boolean (node));
  if (bt_json_get_number (node, &number))
    return g_variant_new_double (number);
  if (!JSON_NODE_HOLDS_ARRAY (node))
    return NULL;
  if (option->type == BT_OPTION_POINTS)
    return points_of (json_node_get_array (node));

  int count = (int) json_array_get_length (json_node_get_array (node));
  g_autofree double *numbers = g_new (double, count + 1);

  return read_numbers (node, numbers) ? bt_variant_of_numbers (numbers, count) : NULL;
}

static char *
describe_choices (const BtOption *option)
{
  g_autoptr (GString) list = g_string_new (option->choices[0]);

  for (int i = 1; option->choices[i]; i++)
    g_string_append_printf (list, ", %s", option->choices[i]);
  return option->takes_numbers ? g_strdup_printf (_ ("one of %s, or a list of numbers"), list->str)
                               : g_strdup_printf (_ ("one of %s"), list->str);
}

static char *
describe (const BtOption *option)
{
  switch (option->type) {
  case BT_OPTION_CHOICE:
    return describe_choices (option);
  case BT_OPTION_FLAG:
    return g_strdup (_ ("true or false"));
  case BT_OPTION_INTEGER:
    return g_strdup_printf (_ ("a whole number from %d to %d"), (int) option->min,
                            (int) option->max);
  case BT_OPTION_LENGTH:
    return g_strdup (_ ("a number above 0"));
  case BT_OPTION_NUMBERS:
    return option->min > 0 ? g_strdup_printf (_ ("a list of numbers from %s to %s"),
                                              bt_number_exact (option->min).text,
                                              bt_number_exact (option->max).text)
                           : g_strdup (_ ("a list of numbers"));
  case BT_OPTION_POINTS:
    break;
  }
  return g_strdup (_ ("a list of points like [x, y] or [x, y, z]"));
}

/* By the option of this key in any algorithm. */
static bool
is_accepted (const char *key, GVariant *value)
{
  for (int i = 0; bt_algorithms[i]; i++) {
    const BtOption *option = bt_algorithm_option (bt_algorithms[i], key);

    if (option && bt_option_accepts (option, value))
      return true;
  }
  return false;
}

GVariant *
bt_option_from_json (const BtAlgorithm *algorithm, const char *key, JsonNode *node, GError **error)
{
  const BtOption *option = find_option (algorithm, key);

  GVariant *floating = value_of (node, option);
  g_autoptr (GVariant) value = floating ? g_variant_ref_sink (floating) : NULL;

  if (value && is_accepted (key, value))
    return g_steal_pointer (&value);

  g_autofree char *wanted = describe (option);
  g_autofree char *found = bt_json_excerpt (node);

  /* Translators: a field's name, what it must be (such as "a number above 0"), and its value. */
  bt_fail (error, _ ("“%s” must be %s, not %s."), key, wanted, found);
  return NULL;
}

GVariant *
bt_option_from_text (const BtAlgorithm *algorithm, const char *key, const char *text,
                     GError **error)
{
  g_autofree char *bracketed = g_strdup_printf ("[%s]", text);
  BtOptionType type = find_option (algorithm, key)->type;
  g_autoptr (JsonNode) node = bt_json_parse (text, NULL);
  double number = 0;

  if (!node && (type == BT_OPTION_LENGTH || type == BT_OPTION_INTEGER) &&
      bt_number_parse (text, &number))
    node = json_node_init_double (json_node_alloc (), number);
  if (!node && *text)
    node = bt_json_parse (bracketed, NULL);
  if (!node)
    node = json_node_init_string (json_node_alloc (), text);
  return bt_option_from_json (algorithm, key, node, error);
}

static void
append_points (GString *out, GVariant *value)
{
  gsize count = 0;
  const BtVec *points = g_variant_get_fixed_array (value, &count, sizeof (BtVec));

  g_string_append_c (out, '[');
  for (gsize i = 0; i < count; i++) {
    g_string_append (out, i > 0 ? ", " : "");
    bt_json_append_point (out, points[i], points[i].z != 0);
  }
  g_string_append_c (out, ']');
}

void
bt_option_append_json (GString *out, GVariant *value)
{
  gsize count = 0;

  if (g_variant_is_of_type (value, G_VARIANT_TYPE_STRING)) {
    bt_json_append_string (out, g_variant_get_string (value, NULL));
  } else if (g_variant_is_of_type (value, G_VARIANT_TYPE_BOOLEAN)) {
    g_string_append (out, g_variant_get_boolean (value) ? "true" : "false");
  } else if (g_variant_is_of_type (value, G_VARIANT_TYPE_DOUBLE)) {
    bt_json_append_number (out, g_variant_get_double (value));
  } else if (g_variant_is_of_type (value, G_VARIANT_TYPE ("ad"))) {
    const double *numbers = g_variant_get_fixed_array (value, &count, sizeof (double));

    bt_json_append_numbers (out, numbers, (int) count);
  } else {
    append_points (out, value);
  }
}
