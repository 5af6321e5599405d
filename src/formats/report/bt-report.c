#include "report/bt-report.h"

#include "solved/bt-slits.h"
#include "solved/bt-warning.h"
#include "json/bt-json-write.h"

#define INDENT "\n      "

static const char *const type_keys[] = {
  [BT_SEGMENT_LINE] = "line",         [BT_SEGMENT_ELLIPSE] = "ellipse",
  [BT_SEGMENT_PARABOLA] = "parabola", [BT_SEGMENT_HYPERBOLA] = "hyperbola",
  [BT_SEGMENT_CUBIC] = "cubic",       [BT_SEGMENT_FREE_FORM] = "free-form",
};

static void
append_key (GString *out, const char *key)
{
  g_string_append_printf (out, "," INDENT "\"%s\": ", key);
}

static void
append_number (GString *out, const char *key, double number)
{
  append_key (out, key);
  bt_json_append_number (out, number);
}

static void
append_points (GString *out, const BtControlPoint *controls, int count, bool with_height)
{
  g_string_append_c (out, '[');
  for (int i = 0; i < count; i++) {
    g_string_append (out, i > 0 ? ", " : "");
    bt_json_append_point (out, controls[i].point, with_height);
  }
  g_string_append_c (out, ']');
}

static void
append_weights (GString *out, const BtControlPoint *controls, int count)
{
  g_string_append_c (out, '[');
  for (int i = 0; i < count; i++) {
    g_string_append (out, i > 0 ? ", " : "");
    bt_json_append_number (out, controls[i].weight);
  }
  g_string_append_c (out, ']');
}

static void
append_segments (GString *out, const BtPath *path)
{
  g_string_append_c (out, '[');
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    g_string_append_printf (out, "%s" INDENT "  {\"type\": \"%s\", \"points\": ", i > 0 ? "," : "",
                            type_keys[bt_segment_type (&segment)]);
    append_points (out, segment.controls, segment.degree + 1, !bt_path_is_2d (path));
    g_string_append (out, ", \"weights\": ");
    append_weights (out, segment.controls, segment.degree + 1);
    g_string_append_c (out, '}');
  }
  g_string_append (out, bt_path_segment_count (path) > 0 ? INDENT "]" : "]");
}

static void
append_nurbs (GString *out, const BtNurbs *nurbs, bool with_height)
{
  append_number (out, "degree", nurbs->degree);
  append_key (out, "knots");
  bt_json_append_numbers (out, nurbs->knots, bt_nurbs_knot_count (nurbs));
  append_key (out, "control_points");
  append_points (out, nurbs->controls, nurbs->count, with_height);
  append_key (out, "weights");
  append_weights (out, nurbs->controls, nurbs->count);
}

static void
append_warnings (GString *out, const GArray *warnings, BtUnit unit)
{
  append_key (out, "warnings");
  g_string_append_c (out, '[');
  for (guint i = 0; i < warnings->len; i++) {
    const BtWarning *warning = &g_array_index (warnings, BtWarning, i);
    g_autofree char *message = bt_warning_message (warning, unit);

    g_string_append (out, i > 0 ? "," INDENT "  {" : INDENT "  {");
    if (warning->node != BT_NO_NODE)
      g_string_append_printf (out, "\"node\": %d, ", warning->node);
    g_string_append (out, "\"message\": ");
    bt_json_append_string (out, message);
    g_string_append_c (out, '}');
  }
  g_string_append (out, warnings->len > 0 ? INDENT "]" : "]");
}

static void
append_offsets (GString *out, const BtYield *rings)
{
  append_key (out, "offsets");
  g_string_append_c (out, '[');
  for (int i = 0; i < bt_yield_count (rings); i++) {
    const BtOutline *loop = bt_yield_outline (rings, i);

    if (i > 0 && loop->ring == bt_yield_outline (rings, i - 1)->ring) {
      g_string_append (out, ", ");
    } else {
      g_string_append_printf (out, "%s{\"distance\": ", i > 0 ? "]}, " : "");
      bt_json_append_number (out, loop->distance);
      g_string_append (out, ", \"loops\": [");
    }
    g_string_append_printf (
        out, "{\"closed\": %s, \"segments\": ", bt_path_is_closed (loop->path) ? "true" : "false");
    append_segments (out, loop->path);
    g_string_append_c (out, '}');
  }
  g_string_append (out, bt_yield_count (rings) > 0 ? "]}]" : "]");
}

static void
append_edges (GString *out, const GArray *edges)
{
  append_key (out, "edges");
  g_string_append_c (out, '[');
  for (int i = 0; i < (int) edges->len; i++) {
    g_string_append_printf (out, "%s{\"node\": %d, \"length\": ", i > 0 ? ", " : "",
                            bt_edges_at (edges, i).node);
    bt_json_append_number (out, bt_edges_at (edges, i).length);
    g_string_append_c (out, '}');
  }
  g_string_append_c (out, ']');
}

static void
append_notches (GString *out, const BtScene *scene, int curve)
{
  g_autoptr (GArray) slits = bt_scene_slits (scene, curve);

  append_key (out, "notches");
  g_string_append_c (out, '[');
  for (guint i = 0; i < slits->len; i++) {
    g_string_append (out, i > 0 ? ", {\"x\": " : "{\"x\": ");
    bt_json_append_number (out, g_array_index (slits, BtSlit, i).point.x);
    g_string_append (out, ", \"y\": ");
    bt_json_append_number (out, g_array_index (slits, BtSlit, i).point.y);
    g_string_append_c (out, '}');
  }
  g_string_append_c (out, ']');
}

static void
append_curve (GString *out, const BtScene *scene, int index, GHashTable *saved_ids)
{
  const BtOutline *outline = bt_scene_outline (scene, index);
  const BtSolution *solution = outline->solution;
  BtId id = bt_document_curve_id (scene->document, bt_scene_listing (scene, index)->curve);

  g_string_append (out, "    {" INDENT "\"name\": ");
  bt_json_append_string (out, outline->curve->name);
  if (g_hash_table_contains (saved_ids, &id))
    append_number (out, "id", id);
  append_key (out, "algorithm");
  bt_json_append_string (out, outline->curve->algorithm->key);
  append_key (out, "closed");
  g_string_append (out, outline->curve->closed ? "true" : "false");
  append_key (out, "continuity");
  g_string_append_printf (out, "\"G%d\"", outline->measures->continuity);
  append_number (out, "length", outline->measures->length);
  if (outline->curve->closed)
    append_number (out, "area", fabs (outline->measures->area));
  if (solution->nurbs)
    append_nurbs (out, solution->nurbs, !bt_path_is_2d (solution->path));
  if (solution->deviation) {
    append_number (out, "max_deviation", solution->deviation->max);
    append_number (out, "rms_deviation", solution->deviation->rms);
  }
  append_key (out, "segments");
  append_segments (out, solution->path);
  if (bt_curve_has_offsets (outline->curve))
    append_offsets (out, bt_scene_rings (scene, index));
  append_edges (out, bt_outline_edges (outline));
  append_notches (out, scene, index);
  append_warnings (out, bt_scene_warnings (scene, index), scene->document->unit);
  g_string_append (out, "\n    }");
}

GBytes *
bt_report_write (const BtScene *scene)
{
  GString *out = g_string_new (NULL);
  g_autoptr (GHashTable) saved_ids = bt_document_saved_ids (scene->document);

  g_string_append_printf (out, "{\n  \"units\": \"%s\",\n  \"curves\": [",
                          bt_unit_symbol (scene->document->unit));
  for (int curve = 0; curve < bt_scene_curve_count (scene); curve++) {
    BT_FOR_OUTLINES (i, scene, curve) {
      g_string_append (out, i > 0 ? ",\n" : "\n");
      append_curve (out, scene, i, saved_ids);
    }
  }
  g_string_append (out, "\n  ]\n}\n");
  return g_string_free_to_bytes (out);
}
