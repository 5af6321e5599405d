#include "bt-schema.h"

#include "model/bt-link.h"

#include "project/bt-project.h"
#include "json/bt-json-write.h"

#define KEY_INDENT "        "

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
append_flag (GString *out, bool fallback)
{
  g_string_append_printf (out, "\"type\": \"boolean\", \"default\": %s",
                          fallback ? "true" : "false");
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
  if (property->range == BT_RANGE_COPIES) {
    g_string_append_printf (out, "\"type\": \"integer\", \"minimum\": 1, \"maximum\": %d",
                            BT_MAX_COPIES);
    return;
  }
  if (property->range == BT_RANGE_TABS) {
    g_string_append_printf (out, "\"type\": \"integer\", \"minimum\": 0, \"maximum\": %d",
                            BT_MAX_TABS);
    return;
  }
  g_string_append (out, "\"type\": \"number\"");
  if (property->range == BT_RANGE_POSITIVE || property->range == BT_RANGE_SHARE)
    append_limit (out, "exclusiveMinimum", 0);
  if (property->range == BT_RANGE_SHARE)
    append_limit (out, "exclusiveMaximum", 1);
  if (property->range == BT_RANGE_NOT_NEGATIVE || property->range == BT_RANGE_FRACTION)
    append_limit (out, "minimum", 0);
  if (property->range == BT_RANGE_FRACTION)
    append_limit (out, "maximum", 1);
  if (has_default && property->range != BT_RANGE_SHARE)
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
append_reference (GString *out, const BtRecord *record)
{
  g_string_append_printf (out, "\"$ref\": \"#/$defs/%s\"", record->name);
}

static void
append_list (GString *out, const BtRecord *record, int most)
{
  g_string_append_printf (out, "\"type\": \"array\", \"maxItems\": %d, \"items\": {", most);
  append_reference (out, record);
  g_string_append_c (out, '}');
}

static void
append_type (GString *out, const BtProperty *property)
{
  switch (property->type) {
  case BT_PROPERTY_FLAG:
    append_flag (out, bt_property_is_negated (property));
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
  case BT_PROPERTY_ID:
  case BT_PROPERTY_CURVE:
    g_string_append_printf (out, "\"type\": \"integer\", \"minimum\": %d, \"maximum\": %d",
                            property->type == BT_PROPERTY_ID, BT_MAX_ID);
    break;
  case BT_PROPERTY_OPTIONS:
  case BT_PROPERTY_GROUP:
    append_reference (out, property->record);
    break;
  case BT_PROPERTY_NODES:
    append_list (out, property->record, BT_MAX_NODES);
    break;
  case BT_PROPERTY_CURVES:
    append_list (out, property->record, BT_MAX_CURVES);
    break;
  case BT_PROPERTY_LIST:
    append_list (out, property->record, BT_MAX_LISTED);
    break;
  case BT_PROPERTY_LINK_KIND:
    g_string_append (out, "\"enum\": [");
    for (BtLinkKind kind = BT_LINK_MIRROR; kind < BT_LINK_KIND_COUNT; kind++)
      append_word (out, bt_link_key (kind));
    g_string_append_c (out, ']');
    break;
  case BT_PROPERTY_SOURCES:
  case BT_PROPERTY_SHARES:
    g_string_append_printf (out,
                            "\"type\": \"array\", \"minItems\": 1, \"items\": {\"type\": \"%s\"}",
                            property->type == BT_PROPERTY_SOURCES ? "integer" : "number");
    break;
  case BT_PROPERTY_ENDS:
    g_string_append (out, "\"type\": \"array\", \"minItems\": 2, \"maxItems\": 2, \"items\": "
                          "{\"enum\": [\"start\", \"end\"]}");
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
append_choices (GString *out, const BtOption *option)
{
  g_string_append (out, option->takes_numbers ? "\"anyOf\": [{\"enum\": [" : "\"enum\": [");
  for (const char *const *choice = option->choices; *choice; choice++)
    append_word (out, *choice);
  g_string_append_c (out, ']');
  if (option->takes_numbers) {
    g_string_append (out, "}, {");
    append_numbers (out, option);
    g_string_append (out, "}]");
  }
  g_string_append_printf (out, ", \"default\": \"%s\"", option->choices[0]);
}

static void
append_option_type (GString *out, const BtOption *option)
{
  switch (option->type) {
  case BT_OPTION_CHOICE:
    append_choices (out, option);
    break;
  case BT_OPTION_FLAG:
    append_flag (out, option->fallback != 0);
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
append_option (GString *out, const BtOption *option)
{
  g_autoptr (GString) users = g_string_new (NULL);

  for (int i = 0; bt_algorithms[i]; i++) {
    const BtOption *namesake = bt_algorithm_option (bt_algorithms[i], option->key);

    if (namesake && namesake != option && users->len == 0)
      return;
    if (namesake)
      g_string_append_printf (users, users->len > 0 ? " and %s" : "For %s", bt_algorithms[i]->key);
  }
  begin_property (out, option->key);
  append_option_type (out, option);
  append_description (out, g_string_append_c (users, '.')->str);
  g_string_append_c (out, '}');
}

static void
append_options (GString *out)
{
  for (int i = 0; bt_algorithms[i]; i++)
    for (int j = 0; j < bt_algorithms[i]->option_count; j++)
      append_option (out, &bt_algorithms[i]->options[j]);
}

static void
append_properties (GString *out, const BtRecord *record)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    begin_property (out, property->key);
    append_type (out, property);
    append_description (out, property->description);
    g_string_append_c (out, '}');
  }
  if (record == &bt_options_record)
    append_options (out);
}

static void
append_definitions (GString *out, const BtRecord *record)
{
  g_string_append_printf (out, "%s\n    \"%s\": {\n", out->str[out->len - 1] == '{' ? "" : ",",
                          record->name);
  if (record->description) {
    g_string_append (out, "      \"description\": ");
    bt_json_append_string (out, record->description);
    g_string_append (out, ",\n");
  }
  g_string_append (out, "      \"type\": \"object\",\n      \"required\": [");
  for (const BtProperty *property = record->properties; property->key; property++)
    if (property->traits & BT_PROPERTY_REQUIRED)
      append_word (out, property->key);
  if (record == &bt_curve_record)
    g_string_append (
        out, "],\n      \"anyOf\": [{\"required\": [\"nodes\"]}, {\"required\": [\"link\"]}");
  g_string_append (out, "],\n      \"properties\": {");
  append_properties (out, record);
  g_string_append (out, "\n      }\n    }");

  for (const BtProperty *property = record->properties; property->key; property++)
    if (property->record)
      append_definitions (out, property->record);
}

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
      "  \"required\": [\"format\", \"version\", \"curves\"],\n"
      "  \"properties\": {\n"
      "    \"format\": {\"const\": \"%s\"},\n"
      "    \"version\": {\"type\": \"integer\", \"minimum\": 1, \"maximum\": %d}\n"
      "  },\n"
      "  \"if\": {\"properties\": {\"version\": {\"const\": %d}}},\n"
      "  \"then\": {",
      BT_PROJECT_FORMAT, BT_PROJECT_VERSION, BT_PROJECT_VERSION);
  append_reference (out, &bt_document_record);
  g_string_append (out, "},\n  \"$defs\": {");
  append_definitions (out, &bt_document_record);
  return g_string_free (g_string_append (out, "\n  }\n}\n"), FALSE);
}
