/* One node to a line and everything in a fixed order, so that projects diff well. */

#include "project/bt-project.h"

#include "project/bt-option-json.h"

#define CURVE_INDENT "      "

static void
append_number (GString *out, const char *key, double number)
{
  g_string_append_printf (out, ", \"%s\": ", key);
  bt_json_append_number (out, number);
}

static void
append_flag (GString *out, const char *key, bool flag)
{
  if (flag)
    g_string_append_printf (out, ", \"%s\": true", key);
}

static void
append_foreign (GString *out, const char *separator, const char *members)
{
  if (members)
    g_string_append_printf (out, "%s%s", separator, members);
}

/* Opens an object. */
static void
append_place (GString *out, BtVec point)
{
  g_string_append (out, "{\"x\": ");
  bt_json_append_number (out, point.x);
  append_number (out, "y", point.y);
}

static void
append_node (GString *out, const BtCurve *curve, int index)
{
  const BtNode *node = bt_curve_node (curve, index);

  append_place (out, node->point);
  if (node->point.z != 0)
    append_number (out, "z", node->point.z);
  append_flag (out, "corner", node->corner);
  append_flag (out, "aligned", node->aligned);
  append_flag (out, "straight", node->straight);
  if (node->has_tangent)
    append_number (out, "tangent", node->tangent);
  if (node->has_curvature)
    append_number (out, "curvature", node->curvature);
  if (node->weight != 1)
    append_number (out, "weight", node->weight);
  if (node->has_u)
    append_number (out, "u", node->u);
  append_foreign (out, ", ", bt_curve_node_unknown (curve, index));
  g_string_append_c (out, '}');
}

static void
append_options (GString *out, const BtCurve *curve)
{
  g_autoptr (GHashTable) written = g_hash_table_new (g_str_hash, g_str_equal);
  const char *separator = "";

  g_string_append (out, CURVE_INDENT "\"options\": {");
  for (const BtAlgorithm *const *algorithm = bt_algorithms; *algorithm; algorithm++) {
    for (int i = 0; i < (*algorithm)->option_count; i++) {
      const char *key = (*algorithm)->options[i].key;
      GVariant *value = bt_options_peek (curve->options, key);

      if (!value || !g_hash_table_add (written, (gpointer) key))
        continue;
      g_string_append_printf (out, "%s\"%s\": ", separator, key);
      bt_option_append_json (out, value);
      separator = ", ";
    }
  }
  append_foreign (out, separator, curve->unknown.options);
  g_string_append (out, "},\n");
}

static void
append_symmetry (GString *out, const BtCurve *curve)
{
  g_string_append (out, CURVE_INDENT "\"symmetry\": ");
  append_place (out, curve->symmetry.point);
  append_number (out, "angle", curve->symmetry.angle);
  append_foreign (out, ", ", curve->unknown.symmetry);
  g_string_append (out, "},\n");
}

static void
append_offsets (GString *out, const BtCurve *curve)
{
  const BtOffsets *offsets = &curve->offsets;

  g_string_append (out, CURVE_INDENT "\"offsets\": {\"distance\": ");
  bt_json_append_number (out, offsets->distance);
  if (offsets->fills)
    g_string_append (out, ", \"count\": \"all\"");
  else
    append_number (out, "count", offsets->count);
  if (offsets->mitred)
    g_string_append (out, ", \"mitred\": true");
  if (offsets->islands)
    g_string_append (out, ", \"islands\": true");
  if (offsets->tool_diameter > 0)
    append_number (out, "tool_diameter", offsets->tool_diameter);
  append_foreign (out, ", ", curve->unknown.offsets);
  g_string_append (out, "},\n");
}

/* The data has a line to itself, which stays the same while the image is moved. */
static void
append_reference_image (GString *out, const BtReferenceImage *reference_image)
{
  g_autofree char *encoded = reference_image->data
                                 ? g_base64_encode (g_bytes_get_data (reference_image->data, NULL),
                                                    g_bytes_get_size (reference_image->data))
                                 : NULL;

  g_string_append (out, ",\n  \"image\": ");
  append_place (out, reference_image->centre);
  append_number (out, "width", reference_image->width);
  append_number (out, "opacity", reference_image->opacity);
  append_flag (out, "locked", reference_image->locked);
  append_foreign (out, ", ", reference_image->unknown);
  if (encoded)
    g_string_append_printf (out, ",\n    \"data\": \"%s\"", encoded);
  g_string_append_c (out, '}');
}

static void
append_curve (GString *out, const BtCurve *curve)
{
  g_string_append (out, "    {\n" CURVE_INDENT "\"name\": ");
  bt_json_append_string (out, curve->name);
  g_string_append_printf (out, ",\n" CURVE_INDENT "\"algorithm\": \"%s\",\n",
                          curve->algorithm->key);
  g_string_append_printf (out, CURVE_INDENT "\"closed\": %s,\n", curve->closed ? "true" : "false");
  if (curve->hidden)
    g_string_append (out, CURVE_INDENT "\"hidden\": true,\n");
  if (curve->locked)
    g_string_append (out, CURVE_INDENT "\"locked\": true,\n");
  append_options (out, curve);
  if (curve->offsets.count > 0)
    append_offsets (out, curve);
  if (curve->symmetry.on)
    append_symmetry (out, curve);

  g_string_append (out, CURVE_INDENT "\"nodes\": [");
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    g_string_append (out, i > 0 ? ",\n  " CURVE_INDENT : "\n  " CURVE_INDENT);
    append_node (out, curve, i);
  }
  g_string_append (out, bt_curve_node_count (curve) > 0 ? "\n" CURVE_INDENT "]" : "]");
  append_foreign (out, ",\n" CURVE_INDENT, curve->unknown.curve);
  g_string_append (out, "\n    }");
}

GBytes *
bt_project_write (const BtDocument *document)
{
  GString *out = g_string_new ("{\n");

  g_string_append_printf (out, "  \"format\": \"%s\",\n", BT_PROJECT_FORMAT);
  g_string_append_printf (out, "  \"version\": %d,\n", BT_PROJECT_VERSION);
  g_string_append_printf (out, "  \"units\": \"%s\",\n", bt_unit_symbol (document->unit));
  g_string_append (out, "  \"curves\": [");
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    g_string_append (out, i > 0 ? ",\n" : "\n");
    append_curve (out, bt_document_curve (document, i));
  }
  g_string_append (out, bt_document_curve_count (document) > 0 ? "\n  ]" : "]");
  if (document->reference_image.present)
    append_reference_image (out, &document->reference_image);
  append_foreign (out, ",\n  ", document->unknown);
  g_string_append (out, "\n}\n");
  return g_string_free_to_bytes (out);
}

GBytes *
bt_project_write_scene (const BtScene *scene, const BtWriteOptions *writing, GError **error)
{
  return bt_project_write (scene->document);
}
