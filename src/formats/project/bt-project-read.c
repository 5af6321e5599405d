/* Reads each JSON object into its struct, by the record that describes both. */

#include "project/bt-project.h"

#include "bt-number.h"
#include "import/bt-text.h"
#include "pictures/bt-picture-strip.h"
#include "project/bt-option-json.h"
#include "solved/bt-commit.h"
#include "json/bt-json-members.h"

#include "project/bt-link-json.h"
#include <glib/gi18n.h>

typedef struct {
  int version; /* of the file, for the migration alone */
  const BtReadOptions *options;
  const char *text;
  gsize length;
  const GPtrArray *node_lists; /* see BtJsonLists */
  BtDocument *document;
  GHashTable *ids; /* the set of those that curves have given */
  gint64 nodes;    /* in the curves that have been read */
} Reader;

/* What an inner object is read into. */
typedef struct {
  Reader *reader;
  const BtProperty *property;
  gpointer object;
} Target;

static void read_properties (Reader *reader, BtMembers *members, const BtRecord *record,
                             gpointer object);

static BtNeed
need_of (const BtProperty *property, gconstpointer object)
{
  return property->traits & BT_PROPERTY_REQUIRED || bt_link_needs (property, object) ? BT_REQUIRED
                                                                                     : BT_OPTIONAL;
}

static void
set_flag (const BtProperty *property, gpointer object, bool flag)
{
  if (property->flag.size > 0)
    BT_MEMBER_OF (bool, object, property->flag) = flag;
}

static void
read_flag (BtMembers *members, const BtProperty *property, bool *flag)
{
  *flag = bt_members_has (members, property->key) &&
          bt_members_take_flag (members, property->key) != bt_property_is_negated (property);
}

static void
read_number (BtMembers *members, const BtProperty *property, gpointer object)
{
  double *number = &BT_MEMBER_OF (double, object, property->member);

  *number = property->fallback;
  set_flag (property, object,
            bt_members_take_number (members, property->key, need_of (property, object),
                                    property->range, number));
}

static void
read_text (BtMembers *members, const BtProperty *property, char **text)
{
  char *given = bt_members_take_string (members, property->key, need_of (property, text));

  if (given) {
    g_free (*text);
    *text = given;
  }
}

static void
read_bytes (BtMembers *members, const char *key, GBytes **bytes)
{
  g_autofree char *encoded = bt_members_take_string (members, key, BT_OPTIONAL);
  gsize size = 0;

  if (encoded && *encoded) {
    guchar *data = g_base64_decode (encoded, &size);

    *bytes = g_bytes_new_take (data, size);
  }
}

static void
read_colour (BtMembers *members, const BtProperty *property, gpointer object)
{
  g_autoptr (JsonNode) node = bt_members_take (members, property->key, BT_OPTIONAL);
  guint32 *rgb = &BT_MEMBER_OF (guint32, object, property->member);

  if (node && bt_json_holds (node, G_TYPE_STRING) &&
      bt_rgb_parse (json_node_get_string (node), rgb))
    set_flag (property, object, true);
  else if (node)
    bt_members_reject (members, property->key, _ ("a colour such as \"#ff8000\""), node);
}

static void
read_unit (BtMembers *members, const char *key, BtUnit *unit)
{
  g_autofree char *word = bt_members_take_string (members, key, BT_OPTIONAL);

  if (word && !bt_unit_find (word, unit)) {
    g_autofree char *words = bt_unit_list ();

    bt_members_reject_word (members, key, words, word);
  }
}

static void
read_algorithm (BtMembers *members, const char *key, const BtAlgorithm **algorithm)
{
  g_autofree char *word = bt_members_take_string (members, key, BT_OPTIONAL);

  if (word && bt_algorithm_find (word)) {
    *algorithm = bt_algorithm_find (word);
  } else if (word) {
    g_autofree char *words = bt_algorithm_list ();

    bt_members_reject_word (members, key, words, word);
  }
}

static void
read_ring_count (BtMembers *members, const BtProperty *property, gpointer object)
{
  g_autoptr (JsonNode) node = bt_members_take (members, property->key, BT_OPTIONAL);
  bool is_all = node && bt_json_holds (node, G_TYPE_STRING) &&
                g_str_equal (json_node_get_string (node), "all");
  double count = 1;

  if (node && !is_all &&
      !(bt_json_get_number (node, &count) && count >= 1 && count <= BT_MAX_RINGS &&
        count == floor (count))) {
    bt_members_reject (members, property->key, _ ("a whole number from 1 to 1,000, or \"all\""),
                       node);
    return;
  }
  set_flag (property, object, is_all);
  BT_MEMBER_OF (int, object, property->member) = (int) count;
}

static void
read_record (Reader *reader, BtMembers *members, const BtRecord *record, gpointer object)
{
  read_properties (reader, members, record, object);
  BT_MEMBER_OF (char *, object, record->unknown) = bt_members_rest (members);
}

static void
read_group (BtMembers *members, gpointer data)
{
  const Target *target = data;

  set_flag (target->property, target->object, true);
  read_record (target->reader, members, target->property->record, target->object);
}

static void
read_options (BtMembers *members, gpointer data)
{
  const Target *target = data;
  const BtRecord *record = target->property->record;
  BtCurve *curve = target->object;
  g_autoptr (GList) keys = json_object_get_members (members->object);

  for (GList *item = keys; item && !bt_members_failed (members); item = item->next) {
    g_autofree char *key = g_strdup (item->data);

    if (!bt_option_is_known (key))
      continue;

    g_autoptr (JsonNode) node = bt_members_take (members, key, BT_OPTIONAL);
    g_autoptr (GVariant) value = bt_option_from_json (curve->algorithm, key, node, members->error);

    if (value)
      bt_options_set (&curve->options, key, value);
  }
  read_record (target->reader, members, record, curve);
}

static void
read_node (BtMembers *members, gpointer data)
{
  const Target *target = data;
  BtCurve *curve = target->object;
  int index = bt_curve_node_count (curve);

  bt_curve_append (curve, (BtNode) { 0 });

  BtNode *node = bt_curve_edit_node (curve, index);

  read_properties (target->reader, members, &bt_node_record, node);
  if (node->span.arc && node->has_curvature && node->curvature != 0) {
    node->span.curvature = node->curvature;
    node->has_curvature = false;
  }

  g_autofree char *unknown = bt_members_rest (members);

  bt_curve_set_node_unknown (curve, index, unknown);
}

static bool
may_read_on (const Reader *reader, const BtCurve *curve, const char *at, GError **error)
{
  double fraction = (double) (at - reader->text) / reader->length;

  return bt_check_node_count (reader->nodes + bt_curve_node_count (curve), error) &&
         bt_read_check_progress (reader->options, fraction, error);
}

/* The tree has the list empty, unless the key was written with escapes. */
static void
read_nodes (BtMembers *members, Target *target)
{
  Reader *reader = target->reader;
  const BtCurve *curve = target->object;
  const char *key = target->property->key;
  guint index = bt_document_curve_count (reader->document) - 1;
  const char *at = index < reader->node_lists->len ? reader->node_lists->pdata[index] : NULL;

  if (bt_curve_is_link (curve) && !bt_members_has (members, key))
    return;
  bt_members_take_objects (members, key, read_node, target);
  while (at && !bt_members_failed (members) && may_read_on (reader, curve, at, members->error)) {
    g_autoptr (JsonNode) batch = bt_json_parse_batch (&at, members->error);

    if (!batch)
      break;
    bt_migrate (batch, &bt_node_record, reader->version);
    bt_members_read_each (members, key, json_node_get_array (batch), bt_curve_node_count (curve),
                          read_node, target);
  }
  reader->nodes += bt_curve_node_count (curve);
  if (bt_curve_is_link (curve) && bt_curve_node_count (curve) > 0 && !bt_members_failed (members))
    bt_fail (members->error, _ ("A curve has either “link” or “nodes”. Remove one of them."));
}

static void
read_curve (BtMembers *members, gpointer data)
{
  const Target *target = data;
  BtDocument *document = target->object;
  /* A made-up name is saved, so it must not depend on the language. */
  g_autofree char *name = g_strdup_printf ("Curve %d", bt_document_curve_count (document) + 1);
  BtCurve *curve = bt_curve_new (name);

  bt_document_add (document, curve);
  if (bt_check_curve_count (bt_document_curve_count (document), members->error))
    read_record (target->reader, members, &bt_curve_record, curve);
}

static void
read_item (BtMembers *members, gpointer data)
{
  const Target *target = data;
  const BtRecord *record = target->property->record;
  GArray **list = &BT_MEMBER_OF (GArray *, target->object, target->property->member);

  if (bt_list_count (*list) < BT_MAX_LISTED)
    read_record (target->reader, members, record, bt_list_append (list, record));
  else
    bt_fail (members->error, _ ("The list has more than %d entries. Remove some."), BT_MAX_LISTED);
}

/* Of the curve that is being read, whose nodes come first. */
static void
read_node_reference (const Reader *reader, BtMembers *members, const char *key, BtId *id)
{
  const BtCurve *curve =
      bt_document_curve (reader->document, bt_document_curve_count (reader->document) - 1);
  g_autoptr (JsonNode) node = bt_members_take (members, key, BT_REQUIRED);
  double index = 0;

  if (node && bt_json_get_number (node, &index) && index >= 0 &&
      index < (bt_curve_is_link (curve) ? BT_MAX_NODES : bt_curve_node_count (curve)) &&
      index == floor (index))
    *id = bt_curve_is_link (curve) ? (BtId) index + 1 : bt_curve_node (curve, (int) index)->id;
  else if (node)
    bt_members_reject (members, key, _ ("the number of one of the curve’s nodes, counted from 0"),
                       node);
}

static bool
read_id (BtMembers *members, const char *key, BtId least, BtId *id)
{
  g_autoptr (JsonNode) node = bt_members_take (members, key, BT_OPTIONAL);
  double number = 0;

  if (!node)
    return false;
  if (!bt_json_get_number (node, &number) || number != CLAMP (floor (number), least, BT_MAX_ID))
    return bt_members_reject (members, key, _ ("a whole number from 1 to 2,000,000,000"), node);
  *id = (BtId) number;
  return true;
}

/* Of the curve that is being read. One that has none gets it when all are known. */
static void
read_own_id (const Reader *reader, BtMembers *members, const char *key)
{
  BtId id = BT_NO_ID;
  bool is_given = read_id (members, key, 1, &id);

  bt_document_set_id (reader->document, bt_document_curve_count (reader->document) - 1, id,
                      is_given);
  if (is_given && !g_hash_table_add (reader->ids, g_memdup2 (&id, sizeof id)))
    bt_fail (members->error, _ ("An earlier curve has the id %u too. Give each its own."), id);
}

/* A label whose curve another program has removed is placed afresh. */
static void
settle_ids (const Reader *reader)
{
  for (int i = 0; i < bt_list_count (reader->document->labels); i++) {
    BtLabel *label = bt_document_edit_label (reader->document, i);

    label->has_curve &=
        label->curve == BT_NO_ID || g_hash_table_contains (reader->ids, &label->curve);
  }
  bt_document_renumber (reader->document, reader->document, true);
  bt_place_labels (reader->document, NULL);
}

static void
read_property (Reader *reader, BtMembers *members, const BtProperty *property, gpointer object)
{
  const char *key = property->key;
  gpointer member = &BT_MEMBER_OF (char, object, property->member);
  Target target = { reader, property, object };

  switch (property->type) {
  case BT_PROPERTY_FLAG:
    read_flag (members, property, member);
    break;
  case BT_PROPERTY_NUMBER:
    read_number (members, property, object);
    break;
  case BT_PROPERTY_TEXT:
    read_text (members, property, member);
    break;
  case BT_PROPERTY_BYTES:
    read_bytes (members, key, member);
    break;
  case BT_PROPERTY_COLOUR:
    read_colour (members, property, object);
    break;
  case BT_PROPERTY_UNIT:
    read_unit (members, key, member);
    break;
  case BT_PROPERTY_ALGORITHM:
    read_algorithm (members, key, member);
    break;
  case BT_PROPERTY_OPTIONS:
    bt_members_take_object (members, key, read_options, &target);
    break;
  case BT_PROPERTY_RING_COUNT:
    read_ring_count (members, property, object);
    break;
  case BT_PROPERTY_GROUP:
    bt_members_take_object (members, key, read_group, &target);
    break;
  case BT_PROPERTY_NODES:
    read_nodes (members, &target);
    break;
  case BT_PROPERTY_CURVES:
    bt_members_take_objects (members, key, read_curve, &target);
    break;
  case BT_PROPERTY_LIST:
    if (bt_members_has (members, key))
      bt_members_take_objects (members, key, read_item, &target);
    break;
  case BT_PROPERTY_NODE:
    read_node_reference (reader, members, key, member);
    break;
  case BT_PROPERTY_LINK_KIND:
  case BT_PROPERTY_SOURCES:
  case BT_PROPERTY_SHARES:
  case BT_PROPERTY_ENDS:
    bt_link_read_member (members, property, &((BtCurve *) object)->link);
    break;
  case BT_PROPERTY_ID:
    read_own_id (reader, members, key);
    break;
  case BT_PROPERTY_CURVE:
    set_flag (property, object, read_id (members, key, BT_NO_ID, member));
    break;
  }
}

static void
read_properties (Reader *reader, BtMembers *members, const BtRecord *record, gpointer object)
{
  for (const BtProperty *property = record->properties; property->key; property++)
    read_property (reader, members, property, object);
}

static bool
has_format (BtMembers *members)
{
  g_autoptr (JsonNode) format = bt_members_take (members, "format", BT_OPTIONAL);

  if (format && bt_json_holds (format, G_TYPE_STRING) &&
      g_str_equal (json_node_get_string (format), BT_PROJECT_FORMAT))
    return true;

  g_clear_error (members->error);
  return bt_fail (
      members->error,
      _ ("This is not a Batten project: it lacks \"format\": \"batten\". Choose another file."));
}

/* 0, with an error, if it is not one that can be read. */
static int
read_version (BtMembers *members)
{
  double version = 0;

  if (!has_format (members) ||
      !bt_members_take_number (members, "version", BT_REQUIRED, BT_RANGE_POSITIVE, &version))
    return 0;

  if (version > BT_PROJECT_VERSION)
    g_set_error (members->error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_UNSUPPORTED,
                 _ ("The project has format version %s, and this Batten reads up to version %d. "
                    "Update Batten to open it."),
                 bt_number_exact (version).text, BT_PROJECT_VERSION);
  else if (version != floor (version))
    bt_fail (members->error, _ ("“%s” must be %s, not %s."), "version", _ ("a whole number"),
             bt_number_exact (version).text);
  return bt_members_failed (members) ? 0 : (int) version;
}

static BtDocument *
read_document (const char *text, const BtReadOptions *options, GError **error)
{
  g_autoptr (GPtrArray) node_lists = g_ptr_array_new ();
  BtJsonLists lists = { "\"curves\"", "\"nodes\"", node_lists };
  g_autoptr (JsonNode) root = bt_json_parse_except (text, &lists, error);
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_int_hash, g_int_equal, g_free, NULL);
  GError *failure = NULL;

  if (!root)
    return NULL;

  BtMembers members = bt_members_of (root, &failure);
  Reader reader = {
    read_version (&members), options, text, strlen (text), node_lists, document, ids
  };

  if (!failure)
    bt_migrate (root, &bt_document_record, reader.version);
  read_record (&reader, &members, &bt_document_record, document);
  if (failure || !bt_check_node_count (reader.nodes, &failure) ||
      !bt_links_check (document, &failure)) {
    g_propagate_error (error, failure);
    return NULL;
  }
  bt_migrate_shapes (document, reader.version);
  settle_ids (&reader);
  return g_steal_pointer (&document);
}

BtDocument *
bt_project_read (GBytes *bytes, const BtReadOptions *options, GError **error)
{
  const char *encoding = NULL;
  g_autofree char *text = bt_text_decode (bytes, &encoding, error);
  BtDocument *document = text ? read_document (text, options, error) : NULL;

  if (!document)
    return NULL;
  if (document->reference_image.present && !document->reference_image.data)
    bt_notes_add (
        options->notes,
        _ ("The reference image is missing from the project. Choose it again, or remove it."));
  bt_note_guessed_encoding (options->notes, encoding);
  bt_reference_image_strip (&document->reference_image);
  return document;
}
