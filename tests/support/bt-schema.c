#include "bt-schema.h"

#include "project/bt-own-keys.h"
#include "project/bt-project.h"
#include "json/bt-json-write.h"

#define KEY_INDENT "        "

typedef struct {
  GString *out;
  int version;
} Schema;

/* Adds to a list in brackets or braces that ends the text so far. */
static void
begin_item (GString *out)
{
  if (!strchr ("[{", out->str[out->len - 1]))
    g_string_append (out, ", ");
}

static void
append_key (GString *out, const char *key)
{
  begin_item (out);
  g_string_append_printf (out, "\"%s\": ", key);
}

static void
append_word (GString *out, const char *word)
{
  begin_item (out);
  bt_json_append_string (out, word);
}

static void
append_limit (GString *out, const char *key, double limit)
{
  if (fabs (limit) < DBL_MAX) {
    append_key (out, key);
    bt_json_append_number (out, limit);
  }
}

static void
append_description (GString *out, const char *description)
{
  if (description) {
    append_key (out, "description");
    bt_json_append_string (out, description);
  }
}

static void
append_number_property (GString *out, const BtProperty *property)
{
  bool has_default = !(property->traits & BT_PROPERTY_REQUIRED) && property->flag.size == 0 &&
                     (property->range != BT_RANGE_POSITIVE || property->fallback > 0);

  if (property->range == BT_RANGE_ORIENTATION) {
    g_string_append (out, "\"type\": \"integer\", \"minimum\": 1, \"maximum\": 8");
    return;
  }
  g_string_append (out, "\"type\": \"number\"");
  if (property->range == BT_RANGE_POSITIVE)
    append_limit (out, "exclusiveMinimum", 0);
  if (property->range == BT_RANGE_NOT_NEGATIVE || property->range == BT_RANGE_FRACTION)
    append_limit (out, "minimum", 0);
  if (property->range == BT_RANGE_FRACTION)
    append_limit (out, "maximum", 1);
  if (has_default)
    append_limit (out, "default", property->fallback);
}

static void
append_units (GString *out)
{
  g_string_append (out, "\"enum\": [");
  for (BtUnit unit = 0; unit < BT_UNIT_COUNT; unit++)
    append_word (out, bt_unit_symbol (unit));
  g_string_append_printf (out, "], \"default\": \"%s\"", bt_unit_symbol (0));
}

static void
append_algorithms (GString *out)
{
  const char *default_key = bt_algorithms[0]->key;

  g_string_append (out, "\"enum\": [");
  for (int i = 0; bt_algorithms[i]; i++)
    append_word (out, bt_algorithms[i]->key);
  g_string_append_printf (out, "], \"default\": \"%s\"", default_key);
}

static void
append_reference (const Schema *schema, const BtRecord *record)
{
  g_string_append_printf (schema->out, "\"$ref\": \"#/$defs/%s-%d\"", record->name,
                          schema->version);
}

static void
append_list (const Schema *schema, const BtRecord *record, int most)
{
  g_string_append_printf (schema->out, "\"type\": \"array\", \"maxItems\": %d, \"items\": {", most);
  append_reference (schema, record);
  g_string_append_c (schema->out, '}');
}

static void
append_type (const Schema *schema, const BtProperty *property)
{
  GString *out = schema->out;

  switch (property->type) {
  case BT_PROPERTY_FLAG:
    g_string_append (out, "\"type\": \"boolean\", \"default\": false");
    break;
  case BT_PROPERTY_NUMBER:
    append_number_property (out, property);
    break;
  case BT_PROPERTY_TEXT:
    g_string_append (out, "\"type\": \"string\"");
    break;
  case BT_PROPERTY_BYTES:
    g_string_append (out, "\"type\": \"string\", \"contentEncoding\": \"base64\"");
    break;
  case BT_PROPERTY_COLOUR:
    g_string_append (out, "\"type\": \"string\", \"pattern\": \"^#([0-9a-fA-F]{3}){1,2}$\"");
    break;
  case BT_PROPERTY_UNIT:
    append_units (out);
    break;
  case BT_PROPERTY_ALGORITHM:
    append_algorithms (out);
    break;
  case BT_PROPERTY_RING_COUNT:
    g_string_append_printf (out,
                            "\"anyOf\": [{\"type\": \"integer\", \"minimum\": 1, \"maximum\": %d}, "
                            "{\"const\": \"all\"}], \"default\": 1",
                            BT_MAX_RINGS);
    break;
  case BT_PROPERTY_OPTIONS:
  case BT_PROPERTY_GROUP:
    append_reference (schema, property->record);
    break;
  case BT_PROPERTY_NODES:
    append_list (schema, property->record, BT_MAX_NODES);
    break;
  case BT_PROPERTY_CURVES:
    append_list (schema, property->record, BT_MAX_CURVES);
    break;
  case BT_PROPERTY_LIST:
    append_list (schema, property->record, BT_MAX_LISTED);
    break;
  case BT_PROPERTY_NODE:
    g_string_append (out, "\"type\": \"integer\", \"minimum\": 0");
    break;
  }
}

static void
begin_property (GString *out, const char *key)
{
  bool is_first = out->str[out->len - 1] == '{';

  g_string_append_printf (out, "%s\n" KEY_INDENT "\"%s\": {", is_first ? "" : ",", key);
}

static void
append_range (GString *out, const char *type, const BtOption *option)
{
  g_string_append_printf (out, "\"type\": \"%s\"", type);
  if (option->min == DBL_MIN)
    append_limit (out, "exclusiveMinimum", 0);
  else
    append_limit (out, "minimum", option->min);
  append_limit (out, "maximum", option->max);
}

static void
append_numbers (GString *out, const BtOption *option)
{
  g_string_append (out, "\"type\": \"array\", \"items\": {");
  append_range (out, "number", option);
  g_string_append_c (out, '}');
}

static void
append_choices (const Schema *schema, const BtOption *option)
{
  GString *out = schema->out;

  g_string_append (out, option->takes_numbers ? "\"anyOf\": [{\"enum\": [" : "\"enum\": [");
  for (const BtChoice *choice = option->choices; choice->key; choice++)
    if (choice->since <= schema->version)
      append_word (out, choice->key);
  g_string_append_c (out, ']');
  if (option->takes_numbers) {
    g_string_append (out, "}, {");
    append_numbers (out, option);
    g_string_append (out, "}]");
  }
  g_string_append_printf (out, ", \"default\": \"%s\"", option->choices[0].key);
}

static void
append_option_type (const Schema *schema, const BtOption *option)
{
  GString *out = schema->out;

  switch (option->type) {
  case BT_OPTION_CHOICE:
    append_choices (schema, option);
    break;
  case BT_OPTION_FLAG:
    g_string_append (out, "\"type\": \"boolean\", \"default\": false");
    break;
  case BT_OPTION_INTEGER:
  case BT_OPTION_LENGTH:
    append_range (out, option->type == BT_OPTION_INTEGER ? "integer" : "number", option);
    if (option->fallback != 0)
      append_limit (out, "default", option->fallback);
    break;
  case BT_OPTION_NUMBERS:
    append_numbers (out, option);
    break;
  case BT_OPTION_POINTS:
    g_string_append (out, "\"type\": \"array\", \"items\": {\"type\": \"array\", \"minItems\": 2, "
                          "\"maxItems\": 3, \"items\": {\"type\": \"number\"}}");
    break;
  }
}

/* Where algorithms share a key, the first takes all that the others do. */
static void
append_option (const Schema *schema, const BtOption *option)
{
  g_autoptr (GString) users = g_string_new (NULL);

  for (int i = 0; bt_algorithms[i]; i++) {
    const BtOption *namesake = bt_algorithm_option (bt_algorithms[i], option->key);

    if (namesake && namesake != option && users->len == 0)
      return;
    if (namesake)
      g_string_append_printf (users, users->len > 0 ? " and %s" : "For %s", bt_algorithms[i]->key);
  }
  begin_property (schema->out, option->key);
  append_option_type (schema, option);
  append_description (schema->out, g_string_append_c (users, '.')->str);
  g_string_append_c (schema->out, '}');
}

static void
append_options (const Schema *schema)
{
  for (int i = 0; bt_algorithms[i]; i++)
    for (int j = 0; j < bt_algorithms[i]->option_count; j++)
      if (bt_algorithms[i]->options[j].since <= schema->version)
        append_option (schema, &bt_algorithms[i]->options[j]);
}

static void
append_displaced (const Schema *schema, const BtRecord *record, const char *key)
{
  if (bt_own_key_is_displaced (record, key, schema->version))
    append_word (schema->out, key);
}

static void
append_own_keys (const Schema *schema, const BtRecord *record)
{
  begin_property (schema->out, BT_OWN_KEYS);
  g_string_append (schema->out, "\"type\": \"object\", \"propertyNames\": {\"enum\": [");
  for (const BtProperty *property = record->properties; property->key; property++)
    append_displaced (schema, record, property->key);
  for (int i = 0; record == &bt_options_record && bt_algorithms[i]; i++)
    for (int j = 0; j < bt_algorithms[i]->option_count; j++)
      append_displaced (schema, record, bt_algorithms[i]->options[j].key);
  append_displaced (schema, record, BT_OWN_KEYS);
  g_string_append (schema->out, "]}");
  append_description (schema->out, "The owner's keys whose names this version has taken.");
  g_string_append_c (schema->out, '}');
}

static void
append_properties (const Schema *schema, const BtRecord *record)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    if (!bt_version_has_property (schema->version, property))
      continue;
    begin_property (schema->out, property->key);
    append_type (schema, property);
    append_description (schema->out, property->description);
    g_string_append_c (schema->out, '}');
  }
  if (record == &bt_options_record)
    append_options (schema);
  if (schema->version >= BT_OWN_KEYS_SINCE)
    append_own_keys (schema, record);
}

static void
append_definitions (const Schema *schema, const BtRecord *record)
{
  GString *out = schema->out;

  g_string_append_printf (out, "%s\n    \"%s-%d\": {\n", out->str[out->len - 1] == '{' ? "" : ",",
                          record->name, schema->version);
  if (record->description) {
    g_string_append (out, "      \"description\": ");
    bt_json_append_string (out, record->description);
    g_string_append (out, ",\n");
  }
  g_string_append (out, "      \"type\": \"object\",\n      \"required\": [");
  for (const BtProperty *property = record->properties; property->key; property++)
    if (property->traits & BT_PROPERTY_REQUIRED)
      append_word (out, property->key);
  g_string_append (out, "],\n      \"properties\": {");
  append_properties (schema, record);
  g_string_append (out, "\n      }\n    }");

  for (const BtProperty *property = record->properties; property->key; property++)
    if (property->record && bt_version_has_property (schema->version, property))
      append_definitions (schema, property->record);
}

/* Each version has its own definitions, since a later one's keys may be anything in an earlier. */
char *
project_schema (void)
{
  GString *out = g_string_new (NULL);

  g_string_append_printf (
      out,
      "{\n"
      "  \"$schema\": \"https://json-schema.org/draft/2020-12/schema\",\n"
      "  \"title\": \"Batten project\",\n"
      "  \"type\": \"object\",\n"
      "  \"required\": [\"format\", \"version\"],\n"
      "  \"properties\": {\n"
      "    \"format\": {\"const\": \"%s\"},\n"
      "    \"version\": {\"type\": \"integer\", \"minimum\": 1, \"maximum\": %d}\n"
      "  },\n"
      "  \"allOf\": [",
      BT_PROJECT_FORMAT, BT_PROJECT_VERSION);
  for (int version = 1; version <= BT_PROJECT_VERSION; version++) {
    g_string_append_printf (
        out, "%s\n    {\"if\": {\"properties\": {\"version\": {\"const\": %d}}}, \"then\": {",
        version > 1 ? "," : "", version);
    append_reference (&(Schema){ out, version }, &bt_document_record);
    g_string_append (out, "}}");
  }
  g_string_append (out, "\n  ],\n  \"$defs\": {");
  for (int version = 1; version <= BT_PROJECT_VERSION; version++)
    append_definitions (&(Schema){ out, version }, &bt_document_record);
  return g_string_free (g_string_append (out, "\n  }\n}\n"), FALSE);
}
