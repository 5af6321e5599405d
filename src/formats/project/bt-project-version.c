#include "project/bt-project-version.h"

bool
bt_version_has_property (int version, const BtProperty *property)
{
  return property->since <= version;
}

static int
version_of_option (const char *key)
{
  int first = 0;

  for (int i = 0; bt_algorithms[i]; i++) {
    const BtOption *option = bt_algorithm_option (bt_algorithms[i], key);

    if (option && (first == 0 || option->since < first))
      first = MAX (option->since, 1);
  }
  return first;
}

int
bt_version_of_key (const BtRecord *record, const char *key)
{
  if (record == &bt_options_record)
    return version_of_option (key);

  const BtProperty *property = bt_record_find (record, key);

  return property ? MAX (property->since, 1) : 0;
}

/* Options that the curve's present algorithm ignores are saved too, so they count. */
static int
version_for_options (GVariant *options)
{
  int version = 1;

  for (int i = 0; options && bt_algorithms[i]; i++) {
    for (int j = 0; j < bt_algorithms[i]->option_count; j++) {
      const BtOption *option = &bt_algorithms[i]->options[j];
      GVariant *value = bt_options_peek (options, option->key);

      if (value && bt_option_accepts (option, value))
        version = MAX (version, bt_option_version (option, value));
    }
  }
  return version;
}

static int version_for_record (const BtRecord *record, gconstpointer object);

static int
version_for_nodes (const BtCurve *curve)
{
  int version = 1;

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    int own = version_for_record (&bt_node_record, bt_curve_node (curve, i));

    version = MAX (version, own);
  }
  return version;
}

static int
version_for_curves (const BtDocument *document)
{
  int version = 1;

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    int own = version_for_record (&bt_curve_record, bt_document_curve (document, i));

    version = MAX (version, own);
  }
  return version;
}

static int
version_for_content (const BtProperty *property, gconstpointer object)
{
  switch (property->type) {
  case BT_PROPERTY_OPTIONS:
    return version_for_options (BT_MEMBER_OF (GVariant *const, object, property->member));
  case BT_PROPERTY_GROUP:
    return version_for_record (property->record, object);
  case BT_PROPERTY_NODES:
    return version_for_nodes (object);
  case BT_PROPERTY_CURVES:
    return version_for_curves (object);
  default:
    return 1;
  }
}

static int
version_for_record (const BtRecord *record, gconstpointer object)
{
  int version = 1;

  for (const BtProperty *property = record->properties; property->key; property++) {
    bool could_raise = property->since > version || property->record;

    if (could_raise && bt_property_is_set (property, object)) {
      int content = version_for_content (property, object);

      version = MAX (version, MAX (property->since, content));
    }
  }
  return version;
}

int
bt_project_version_for (const BtDocument *document)
{
  return version_for_record (&bt_document_record, document);
}
