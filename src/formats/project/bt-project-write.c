/* Writes each struct by the record that describes it. There is one node to a line and everything
 * has a fixed order, so that projects diff well. */

#include "project/bt-project.h"

#include "project/bt-link-json.h"
#include "project/bt-option-json.h"
#include "json/bt-json-write.h"

/* In spaces. */
#define INDENT 2

/* A JSON object or list that is being written. */
typedef struct {
  GString *out;
  int depth;            /* how many objects and lists lie round it */
  bool is_tall;         /* each member has a line of its own */
  const BtCurve *curve; /* that it lies in, or NULL */
  BtId id;              /* of that curve, if it is to be written */
  bool has_member;
} Scope;

static void append_members (Scope *scope, const BtRecord *record, gconstpointer object,
                            const char *unknown);

static void
start_line (GString *out, int depth)
{
  g_string_append_c (out, '\n');
  for (int i = 0; i < depth * INDENT; i++)
    g_string_append_c (out, ' ');
}

static Scope
open_scope (const Scope *outer, char bracket, bool is_tall)
{
  g_string_append_c (outer->out, bracket);
  return (Scope) { outer->out, outer->depth + 1, is_tall, outer->curve, outer->id };
}

static void
close_scope (const Scope *scope, char bracket)
{
  if (scope->is_tall && scope->has_member)
    start_line (scope->out, scope->depth);
  g_string_append_c (scope->out, bracket);
}

static void
begin_item (Scope *scope, bool on_own_line)
{
  if (scope->has_member)
    g_string_append_c (scope->out, ',');
  if (on_own_line)
    start_line (scope->out, scope->depth + 1);
  else if (scope->has_member)
    g_string_append_c (scope->out, ' ');
  scope->has_member = true;
}

/* Batten's keys need no escapes. */
static void
begin_member (Scope *scope, const char *key, bool on_own_line)
{
  begin_item (scope, on_own_line);
  g_string_append_c (scope->out, '"');
  g_string_append (scope->out, key);
  g_string_append (scope->out, "\": ");
}

static const char *
unknown_of (const BtRecord *record, gconstpointer object)
{
  return BT_MEMBER_OF (char *const, object, record->unknown);
}

static void
append_unknown (Scope *scope, const char *unknown)
{
  if (!unknown)
    return;
  begin_item (scope, scope->is_tall);
  g_string_append (scope->out, unknown);
}

static void
append_object (const Scope *outer, const BtRecord *record, gconstpointer object, bool is_tall)
{
  Scope scope = open_scope (outer, '{', is_tall);

  append_members (&scope, record, object, unknown_of (record, object));
  close_scope (&scope, '}');
}

/* In the order of the algorithms' tables, whatever order they were set in. */
static void
append_options (const Scope *outer, const BtRecord *record, const BtCurve *curve)
{
  g_autoptr (GHashTable) written = g_hash_table_new (g_str_hash, g_str_equal);
  Scope scope = open_scope (outer, '{', false);

  for (int i = 0; bt_algorithms[i]; i++) {
    for (int j = 0; j < bt_algorithms[i]->option_count; j++) {
      const char *key = bt_algorithms[i]->options[j].key;
      GVariant *value = bt_options_peek (curve->options, key);

      if (value && g_hash_table_add (written, (gpointer) key)) {
        begin_member (&scope, key, false);
        bt_option_append_json (scope.out, value);
      }
    }
  }
  append_unknown (&scope, unknown_of (record, curve));
  close_scope (&scope, '}');
}

static void
append_nodes (const Scope *outer, const BtCurve *curve)
{
  Scope list = open_scope (outer, '[', true);

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    begin_item (&list, true);

    Scope scope = open_scope (&list, '{', false);
    BtNode node = *bt_curve_node (curve, i);

    /* An arc's curvature is written as that of its first node. */
    node.has_curvature |= node.span.curvature != 0;
    node.curvature = node.span.curvature != 0 ? node.span.curvature : node.curvature;
    append_members (&scope, &bt_node_record, &node, bt_curve_node_unknown (curve, i));
    close_scope (&scope, '}');
  }
  close_scope (&list, ']');
}

static void
append_curves (const Scope *outer, const BtDocument *document)
{
  Scope list = open_scope (outer, '[', true);
  g_autoptr (GHashTable) saved = bt_document_saved_ids (document);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    BtId id = bt_document_curve_id (document, i);

    list.id = g_hash_table_contains (saved, &id) ? id : BT_NO_ID;
    begin_item (&list, true);
    list.curve = bt_document_curve (document, i);
    append_object (&list, &bt_curve_record, list.curve, true);
  }
  close_scope (&list, ']');
}

static void
append_list (const Scope *outer, const BtRecord *record, const GArray *items)
{
  Scope list = open_scope (outer, '[', true);

  for (int i = 0; i < bt_list_count (items); i++) {
    begin_item (&list, true);
    append_object (&list, record, bt_list_item (items, record, i), false);
  }
  close_scope (&list, ']');
}

static void
append_bytes (GString *out, GBytes *bytes)
{
  g_autofree char *encoded =
      g_base64_encode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_string_append_printf (out, "\"%s\"", encoded);
}

static void
append_ring_count (GString *out, const BtProperty *property, gconstpointer object)
{
  if (BT_MEMBER_OF (const bool, object, property->flag))
    bt_json_append_string (out, "all");
  else
    bt_json_append_number (out, MAX (BT_MEMBER_OF (const int, object, property->member), 1));
}

static void
append_value (const Scope *scope, const BtProperty *property, gconstpointer object)
{
  gconstpointer member = &BT_MEMBER_OF (const char, object, property->member);
  GString *out = scope->out;

  switch (property->type) {
  case BT_PROPERTY_FLAG:
    g_string_append (out, *(const bool *) member != bt_property_is_negated (property) ? "true"
                                                                                      : "false");
    break;
  case BT_PROPERTY_NUMBER:
    bt_json_append_number (out, *(const double *) member);
    break;
  case BT_PROPERTY_TEXT:
    bt_json_append_string (out, *(char *const *) member);
    break;
  case BT_PROPERTY_BYTES:
    append_bytes (out, *(GBytes *const *) member);
    break;
  case BT_PROPERTY_COLOUR:
    bt_json_append_string (out, bt_rgb_text (*(const guint32 *) member).text);
    break;
  case BT_PROPERTY_UNIT:
    bt_json_append_string (out, bt_unit_symbol (*(const BtUnit *) member));
    break;
  case BT_PROPERTY_ALGORITHM:
    bt_json_append_string (out, (*(const BtAlgorithm *const *) member)->key);
    break;
  case BT_PROPERTY_OPTIONS:
    append_options (scope, property->record, object);
    break;
  case BT_PROPERTY_RING_COUNT:
    append_ring_count (out, property, object);
    break;
  case BT_PROPERTY_GROUP:
    append_object (scope, property->record, object, false);
    break;
  case BT_PROPERTY_NODES:
    append_nodes (scope, object);
    break;
  case BT_PROPERTY_CURVES:
    append_curves (scope, object);
    break;
  case BT_PROPERTY_LIST:
    append_list (scope, property->record, *(GArray *const *) member);
    break;
  case BT_PROPERTY_NODE:
    g_assert (scope->curve != NULL);
    bt_json_append_number (out, bt_curve_is_link (scope->curve)
                                    ? *(const BtId *) member - 1.0
                                    : bt_curve_find_node (scope->curve, *(const BtId *) member, 0));
    break;
  case BT_PROPERTY_LINK_KIND:
  case BT_PROPERTY_SOURCES:
  case BT_PROPERTY_SHARES:
  case BT_PROPERTY_ENDS:
    bt_link_append_member (out, property, &scope->curve->link);
    break;
  case BT_PROPERTY_ID:
  case BT_PROPERTY_CURVE:
    bt_json_append_number (out,
                           property->type == BT_PROPERTY_ID ? scope->id : *(const BtId *) member);
    break;
  }
}

static bool
is_written (const Scope *scope, const BtProperty *property, gconstpointer object)
{
  if (property->type == BT_PROPERTY_ID)
    return scope->id != BT_NO_ID;
  if ((property->traits & BT_PROPERTY_OF_NODES) && scope->curve && bt_curve_is_link (scope->curve))
    return false;
  return (property->traits & BT_PROPERTY_ALWAYS_WRITTEN) || bt_link_needs (property, object) ||
         bt_property_is_set (property, object);
}

/* Bytes come last, on a line that stays the same while the other members change. */
static void
append_members (Scope *scope, const BtRecord *record, gconstpointer object, const char *unknown)
{
  for (const BtProperty *property = record->properties; property->key; property++) {
    if (property->type != BT_PROPERTY_BYTES && is_written (scope, property, object)) {
      begin_member (scope, property->key, scope->is_tall);
      append_value (scope, property, object);
    }
  }
  append_unknown (scope, unknown);
  for (const BtProperty *property = record->properties; property->key; property++) {
    if (property->type == BT_PROPERTY_BYTES && is_written (scope, property, object)) {
      begin_member (scope, property->key, true);
      append_value (scope, property, object);
    }
  }
}

GBytes *
bt_project_write (const BtDocument *document)
{
  Scope scope = { g_string_new ("{"), .is_tall = true };

  begin_member (&scope, "format", true);
  bt_json_append_string (scope.out, BT_PROJECT_FORMAT);
  begin_member (&scope, "version", true);
  bt_json_append_number (scope.out, BT_PROJECT_VERSION);
  append_members (&scope, &bt_document_record, document, document->unknown);
  close_scope (&scope, '}');
  return g_string_free_to_bytes (g_string_append_c (scope.out, '\n'));
}

GBytes *
bt_project_write_scene (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  return bt_project_write (scene->document);
}
