#include "project/bt-project.h"

#include "bt-number.h"
#include "import/bt-text.h"
#include "project/bt-option-json.h"
#include "json/bt-json-members.h"

#include <glib/gi18n.h>

typedef struct {
  BtDocument *document;
  const GPtrArray *node_lists; /* see BtJsonLists */
  gint64 nodes;
} Curves;

static void
read_node (BtMembers *members, gpointer target)
{
  BtCurve *curve = target;
  BtNode node = bt_node_at (bt_vec (0, 0));

  bt_take_number (members, "x", BT_REQUIRED, BT_ANY_NUMBER, &node.point.x);
  bt_take_number (members, "y", BT_REQUIRED, BT_ANY_NUMBER, &node.point.y);
  bt_take_number (members, "z", BT_OPTIONAL, BT_ANY_NUMBER, &node.point.z);
  node.corner = bt_take_flag (members, "corner");
  node.aligned = bt_take_flag (members, "aligned");
  node.straight = bt_take_flag (members, "straight");
  node.has_tangent = bt_take_number (members, "tangent", BT_OPTIONAL, BT_ANY_NUMBER, &node.tangent);
  node.has_curvature =
      bt_take_number (members, "curvature", BT_OPTIONAL, BT_ANY_NUMBER, &node.curvature);
  bt_take_number (members, "weight", BT_OPTIONAL, BT_POSITIVE, &node.weight);
  node.has_u = bt_take_number (members, "u", BT_OPTIONAL, BT_FRACTION, &node.u);

  g_autofree char *foreign = bt_take_rest (members);

  bt_curve_append (curve, node);
  bt_curve_set_node_unknown (curve, bt_curve_node_count (curve) - 1, foreign);
}

static void
read_options (BtMembers *members, gpointer target)
{
  BtCurve *curve = target;
  g_autoptr (GList) keys = json_object_get_members (members->object);

  for (GList *link = keys; link && !bt_members_failed (members); link = link->next) {
    g_autofree char *key = g_strdup (link->data);
    g_autoptr (JsonNode) node =
        bt_option_is_known (key) ? bt_take (members, key, BT_OPTIONAL) : NULL;
    g_autoptr (GVariant) value =
        node ? bt_option_from_json (curve->algorithm, key, node, members->error) : NULL;

    if (value)
      bt_options_set (&curve->options, key, value);
  }
  curve->unknown.options = bt_take_rest (members);
}

static void
read_symmetry (BtMembers *members, gpointer target)
{
  BtCurve *curve = target;

  curve->symmetry.on = true;
  bt_take_number (members, "x", BT_OPTIONAL, BT_ANY_NUMBER, &curve->symmetry.point.x);
  bt_take_number (members, "y", BT_OPTIONAL, BT_ANY_NUMBER, &curve->symmetry.point.y);
  bt_take_number (members, "angle", BT_REQUIRED, BT_ANY_NUMBER, &curve->symmetry.angle);
  curve->unknown.symmetry = bt_take_rest (members);
}

static void
read_ring_count (BtMembers *members, BtOffsets *offsets)
{
  g_autoptr (JsonNode) node = bt_take (members, "count", BT_OPTIONAL);
  double count = 1;

  offsets->fills = node && bt_json_holds (node, G_TYPE_STRING) &&
                   g_str_equal (json_node_get_string (node), "all");
  if (node && !offsets->fills &&
      !(bt_json_get_number (node, &count) && count >= 1 && count <= BT_MAX_RINGS &&
        count == floor (count)))
    bt_members_reject (members, "count", _ ("a whole number from 1 to 1,000, or \"all\""), node);
  else
    offsets->count = (int) count;
}

static void
read_offsets (BtMembers *members, gpointer target)
{
  BtCurve *curve = target;
  BtOffsets *offsets = &curve->offsets;

  bt_take_number (members, "distance", BT_REQUIRED, BT_ANY_NUMBER, &offsets->distance);
  bt_take_number (members, "tool_diameter", BT_OPTIONAL, BT_POSITIVE, &offsets->tool_diameter);
  read_ring_count (members, offsets);
  offsets->mitred = bt_take_flag (members, "mitred");
  offsets->islands = bt_take_flag (members, "islands");
  curve->unknown.offsets = bt_take_rest (members);
}

static void
read_reference_image (BtMembers *members, gpointer target)
{
  BtReferenceImage *reference_image = target;
  g_autofree char *encoded = bt_take_string (members, "data", BT_OPTIONAL);
  gsize size = 0;

  *reference_image = (BtReferenceImage){
    .present = true, .width = 1, .opacity = 1, .locked = bt_take_flag (members, "locked")
  };
  bt_take_number (members, "x", BT_OPTIONAL, BT_ANY_NUMBER, &reference_image->centre.x);
  bt_take_number (members, "y", BT_OPTIONAL, BT_ANY_NUMBER, &reference_image->centre.y);
  bt_take_number (members, "width", BT_OPTIONAL, BT_POSITIVE, &reference_image->width);
  bt_take_number (members, "opacity", BT_OPTIONAL, BT_FRACTION, &reference_image->opacity);
  reference_image->unknown = bt_take_rest (members);

  if (encoded && *encoded) {
    guchar *data = g_base64_decode (encoded, &size);

    reference_image->data = g_bytes_new_take (data, size);
  }
}

static void
take_algorithm (BtMembers *members, BtCurve *curve)
{
  g_autofree char *key = bt_take_string (members, "algorithm", BT_OPTIONAL);

  if (key && bt_algorithm_find (key)) {
    curve->algorithm = bt_algorithm_find (key);
  } else if (key) {
    g_autofree char *keys = bt_algorithm_list ();

    bt_members_reject_word (members, "algorithm", keys, key);
  }
}

static void
take_nodes (BtMembers *members, Curves *curves, BtCurve *curve)
{
  guint index = bt_document_curve_count (curves->document) - 1;
  const char *at = index < curves->node_lists->len ? curves->node_lists->pdata[index] : NULL;

  bt_take_objects (members, "nodes", read_node, curve);
  while (at && !bt_members_failed (members) &&
         bt_check_node_count (curves->nodes + bt_curve_node_count (curve), members->error)) {
    g_autoptr (JsonNode) batch = bt_json_parse_batch (&at, members->error);

    if (batch)
      bt_members_read_each (members, "nodes", json_node_get_array (batch),
                            bt_curve_node_count (curve), read_node, curve);
  }
  curves->nodes += bt_curve_node_count (curve);
}

static void
read_curve (BtMembers *members, gpointer target)
{
  Curves *curves = target;
  BtDocument *document = curves->document;
  g_autofree char *name = bt_take_string (members, "name", BT_OPTIONAL);
  /* A made-up name is saved, so it must not depend on the language. */
  g_autofree char *numbered = g_strdup_printf ("Curve %d", bt_document_curve_count (document) + 1);
  BtCurve *curve = bt_curve_new (name ? name : numbered);

  bt_document_add (document, curve);
  if (!bt_members_failed (members))
    bt_check_curve_count (bt_document_curve_count (document), members->error);
  take_algorithm (members, curve);
  curve->closed = bt_take_flag (members, "closed");
  curve->hidden = bt_take_flag (members, "hidden");
  curve->locked = bt_take_flag (members, "locked");
  bt_take_object (members, "options", read_options, curve);
  bt_take_object (members, "symmetry", read_symmetry, curve);
  bt_take_object (members, "offsets", read_offsets, curve);
  take_nodes (members, curves, curve);
  curve->unknown.curve = bt_take_rest (members);
}

static void
check_header (BtMembers *members)
{
  g_autoptr (JsonNode) format = bt_take (members, "format", BT_OPTIONAL);
  double version = 0;

  if (!format || !bt_json_holds (format, G_TYPE_STRING) ||
      !g_str_equal (json_node_get_string (format), BT_PROJECT_FORMAT)) {
    g_clear_error (members->error);
    bt_fail (
        members->error,
        _ ("This is not a Batten project: it lacks \"format\": \"batten\". Choose another file."));
    return;
  }
  if (!bt_take_number (members, "version", BT_REQUIRED, BT_POSITIVE, &version))
    return;

  if (version > BT_PROJECT_VERSION)
    g_set_error (members->error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_UNSUPPORTED,
                 _ ("The project has format version %s, and this Batten reads up to version %d. "
                    "Update Batten to open it."),
                 bt_number_exact (version).text, BT_PROJECT_VERSION);
  else if (version != floor (version))
    bt_fail (members->error, _ ("“%s” must be %s, not %s."), "version", _ ("a whole number"),
             bt_number_exact (version).text);
}

static void
take_unit (BtMembers *members, BtDocument *document)
{
  g_autofree char *key = bt_take_string (members, "units", BT_OPTIONAL);
  g_autofree char *keys = bt_unit_list ();

  if (key && !bt_unit_find (key, &document->unit))
    bt_members_reject_word (members, "units", keys, key);
}

BtDocument *
bt_project_read (GBytes *bytes, const BtReadOptions *reading, GError **error)
{
  bool guessed = false;
  g_autofree char *text = bt_text_decode (bytes, &guessed, error);
  g_autoptr (GPtrArray) node_lists = g_ptr_array_new ();
  BtJsonLists lists = { "\"curves\"", "\"nodes\"", node_lists };
  g_autoptr (JsonNode) root = text ? bt_json_parse_except (text, &lists, error) : NULL;
  g_autoptr (BtDocument) document = bt_document_new ();
  GError *failure = NULL;

  if (!root)
    return NULL;

  BtMembers members = bt_members_of (root, &failure);

  check_header (&members);
  take_unit (&members, document);
  bt_take_objects (&members, "curves", read_curve, &(Curves){ document, node_lists });
  bt_take_object (&members, "image", read_reference_image, &document->reference_image);
  document->unknown = bt_take_rest (&members);
  if (!failure)
    bt_check_node_count (bt_document_node_count (document), &failure);
  if (failure) {
    g_propagate_error (error, failure);
    return NULL;
  }
  if (document->reference_image.present && !document->reference_image.data)
    bt_notes_add (
        reading->notes,
        _ ("The reference image is missing from the project. Choose it again, or remove it."));
  if (guessed)
    bt_notes_add (
        reading->notes,
        _ ("The file is not UTF-8, so it was read as Windows-1252. Check the curves’ names."));
  return g_steal_pointer (&document);
}
