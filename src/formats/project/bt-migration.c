#include "project/bt-migration.h"

#include "model/bt-curve-options.h"
#include "model/bt-model.h"
#include "project/bt-option-json.h"
#include "json/bt-json.h"

#define OWN_KEYS "own_keys"

/* The keys that each released version brought, by the name of their record. A release adds its rows
 * here. Any key of Batten's that is not listed is newer than them all. */
static const struct {
  const char *record;
  int version;
  const char *keys; /* with a space on either side of each */
} released_keys[] = {
  { "node", 1, " x y z corner aligned straight tangent curvature weight u " },
  { "node", 2, " tangent_in tangent_out fillet allowance " },
  { "project", 1, " units curves image " },
  { "project", 2, " labels " },
  { "curve", 1, " name algorithm closed hidden locked options offsets symmetry nodes " },
  { "curve", 2, " part style notches " },
  { "options", 1,
    " method joints leftover through_nodes knots degree solve tolerance count parameters weights "
    "control_points " },
  { "options", 2, " closing strict " },
  { "offsets", 1, " distance count mitred islands tool_diameter " },
  { "offsets", 2, " first " },
  { "symmetry", 1, " x y angle " },
  { "image", 1, " x y width opacity locked data " },
  { "image", 2, " orientation sheet " },
  { "sheet", 2, " x1 y1 x2 y2 x3 y3 x4 y4 aspect " },
  { "style", 2, " stroke fill width dashed " },
  { "notch", 2, " node distance backward " },
  { "label", 2, " text x y size angle grain " },
};

/* What versions 1 and 2 meant where a curve of this algorithm gave no value. */
static const struct {
  const char *algorithm, *key, *json;
} old_options[] = {
  { "conic", "method", "\"fair\"" },
  { "four-point", "joints", "\"as-placed\"" },
  { "four-point", "closing", "\"same-speed\"" },
  { "bspline", "through_nodes", "false" },
  { "bspline", "knots", "\"uniform\"" },
  { "rational-fit", "strict", "false" },
};

static bool
lists_key (const char *keys, const char *key)
{
  for (const char *at = strstr (keys, key); at; at = strstr (at + 1, key))
    if (at[-1] == ' ' && at[strlen (key)] == ' ')
      return true;
  return false;
}

static bool
was_owners (const BtRecord *record, const char *key, int version)
{
  if (record == &bt_options_record ? !bt_option_is_known (key) : !bt_record_find (record, key))
    return false;
  for (guint i = 0; i < G_N_ELEMENTS (released_keys); i++)
    if (released_keys[i].version <= version &&
        g_str_equal (released_keys[i].record, record->name) &&
        lists_key (released_keys[i].keys, key))
      return false;
  return true;
}

/* NULL unless there is one, and it is an object. */
static JsonObject *
inner_object (JsonObject *object, const char *key)
{
  JsonNode *node = json_object_get_member (object, key);

  return node && JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
}

static void
move_member (JsonObject *from, JsonObject *to, const char *key)
{
  json_object_set_member (to, key, json_node_ref (json_object_get_member (from, key)));
  json_object_remove_member (from, key);
}

/* Whatever had that name goes inside the new one. */
static JsonObject *
start_own_keys (JsonObject *object)
{
  JsonObject *own_keys = json_object_new ();

  if (json_object_has_member (object, OWN_KEYS))
    move_member (object, own_keys, OWN_KEYS);
  json_object_set_object_member (object, OWN_KEYS, own_keys);
  return own_keys;
}

static void
set_owners_keys_aside (JsonObject *object, const BtRecord *record, int version)
{
  g_autoptr (GList) keys = json_object_get_members (object);
  /* In version 1 this name too was the owner's. */
  JsonObject *own_keys = version > 1 ? inner_object (object, OWN_KEYS) : NULL;
  g_autoptr (GPtrArray) taken = g_ptr_array_new_with_free_func (g_free);

  for (GList *key = keys; key; key = key->next)
    if (was_owners (record, key->data, version))
      g_ptr_array_add (taken, g_strdup (key->data));
  if (version == 1 && json_object_has_member (object, OWN_KEYS))
    own_keys = start_own_keys (object);
  for (guint i = 0; i < taken->len; i++) {
    if (!own_keys || json_object_has_member (own_keys, taken->pdata[i]))
      own_keys = start_own_keys (object);
    move_member (object, own_keys, taken->pdata[i]);
  }
}

static void
spell_out (JsonObject *object, const char *key, const char *json)
{
  if (object && !json_object_has_member (object, key))
    json_object_set_member (object, key, json_from_string (json, NULL));
}

/* Only those of its own algorithm, so that another one starts from today's defaults. */
static void
spell_out_old_defaults (JsonObject *curve)
{
  JsonNode *named = json_object_get_member (curve, "algorithm");
  const char *algorithm =
      named && bt_json_holds (named, G_TYPE_STRING) ? json_node_get_string (named) : "conic";

  spell_out (curve, "options", "{}");
  for (guint i = 0; i < G_N_ELEMENTS (old_options); i++)
    if (g_str_equal (old_options[i].algorithm, algorithm))
      spell_out (inner_object (curve, "options"), old_options[i].key, old_options[i].json);
  spell_out (inner_object (curve, "offsets"), "islands", "false");
}

static void
migrate_object (JsonObject *object, const BtRecord *record, int version)
{
  set_owners_keys_aside (object, record, version);
  for (const BtProperty *property = record->properties; property->key; property++)
    if (property->record && json_object_has_member (object, property->key))
      bt_migrate (json_object_get_member (object, property->key), property->record, version);
  if (record == &bt_curve_record)
    spell_out_old_defaults (object);
}

void
bt_migrate (JsonNode *node, const BtRecord *record, int version)
{
  if (version == BT_PROJECT_VERSION)
    return;
  if (JSON_NODE_HOLDS_OBJECT (node))
    migrate_object (json_node_get_object (node), record, version);
  else if (JSON_NODE_HOLDS_ARRAY (node))
    for (guint i = 0; i < json_array_get_length (json_node_get_array (node)); i++)
      bt_migrate (json_array_get_element (json_node_get_array (node), i), record, version);
}

static bool
has_line (const BtPath *path)
{
  for (int i = 0; i < bt_path_segment_count (path); i++)
    if (bt_path_control_polygon (path, i).degree == 1)
      return true;
  return false;
}

/* Version 2 drew a wide taut span another way if it met nodes that were exactly in line. */
static bool
needs_abrupt_lines (const BtCurve *curve)
{
  BtSolveInput input = bt_curve_input (curve);
  g_autoptr (BtSolution) steady =
      bt_curve_has_choice (curve, "method", "taut") ? bt_solve (curve->algorithm, &input) : NULL;

  if (!steady || !has_line (steady->path))
    return false;

  g_autoptr (BtCurve) old = bt_curve_copy (curve);

  bt_curve_set_option (old, "abrupt_lines", g_variant_new_boolean (TRUE));
  input.options = old->options;

  g_autoptr (BtSolution) abrupt = bt_solve (curve->algorithm, &input);
  g_autofree BtMatch *matches = bt_path_match (abrupt->path, steady->path);

  for (int i = 0; i < bt_path_segment_count (abrupt->path); i++)
    if (!matches[i].is_same)
      return true;
  return false;
}

void
bt_migrate_shapes (BtDocument *document, int version)
{
  for (int i = 0; i < bt_document_curve_count (document) && version < BT_PROJECT_VERSION; i++)
    if (needs_abrupt_lines (bt_document_curve (document, i)))
      bt_curve_set_option (bt_document_edit (document, i), "abrupt_lines",
                           g_variant_new_boolean (TRUE));
}
