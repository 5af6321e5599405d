#include "dxf/bt-dxf-write.h"

#include "dxf/bt-dxf-skeleton.h"
#include "dxf/bt-dxf-writer.h"
#include "geometry/bt-arcs.h"

#define FORBIDDEN_IN_NAMES "<>/\\\":;?*|=,`^%"
/* In bytes: DXF's 255, less room for a last escape. */
#define LONGEST_NAME 240

/* Names are in ASCII with escapes, and some characters are not allowed even so. */
static GString *
legal_name (const char *name)
{
  GString *legal = g_string_new (NULL);
  g_autofree char *trimmed = g_strstrip (g_strdup (name));
  g_autofree gunichar2 *code_units = g_utf8_to_utf16 (trimmed, -1, NULL, NULL, NULL);

  for (int i = 0; code_units[i] && legal->len < LONGEST_NAME; i++) {
    if (code_units[i] > '~')
      g_string_append_printf (legal, "\\U+%04X", code_units[i]);
    else
      g_string_append_c (legal, code_units[i] < ' ' || strchr (FORBIDDEN_IN_NAMES, code_units[i])
                                    ? '_'
                                    : (char) code_units[i]);
  }
  return legal->len > 0 ? legal : g_string_append_c (legal, '_');
}

/* Curves of one name share a layer. */
static const char *
layer_for (BtDxfWriter *writer, const char *name)
{
  char *layer = g_string_free (legal_name (name), FALSE);
  g_autofree char *key = g_ascii_strdown (layer, -1);
  const char *known = g_hash_table_lookup (writer->layers_by_key, key);

  if (known) {
    g_free (layer);
    return known;
  }
  g_ptr_array_add (writer->layers, layer);
  g_hash_table_insert (writer->layers_by_key, g_steal_pointer (&key), layer);
  return layer;
}

static void
write_spline (BtDxfWriter *writer, const BtPath *path, const BtNurbs *own, const char *layer)
{
  g_autoptr (BtNurbs) made = own ? NULL : bt_nurbs_from_path (path);
  /* Programs disagree on periodic splines, and agree on clamped ones. */
  g_autoptr (BtNurbs) nurbs = bt_nurbs_clamped (own ? own : made);

  bt_dxf_begin_entity (writer, "SPLINE", "AcDbSpline", BT_DXF_MODEL_SPACE, layer);
  for (int axis = 0; axis < 3 && bt_path_is_2d (path); axis++)
    bt_dxf_append_number (writer, BT_CODE_NORMAL + BT_CODE_AXIS_STEP * axis, axis == 2);
  bt_dxf_append_integer (writer, BT_CODE_FLAGS,
                         BT_DXF_SPLINE_RATIONAL |
                             (bt_path_is_closed (path) ? BT_DXF_SPLINE_CLOSED : 0) |
                             (bt_path_is_2d (path) ? BT_DXF_SPLINE_PLANAR : 0));
  bt_dxf_append_integer (writer, BT_CODE_DEGREE, nurbs->degree);
  bt_dxf_append_integer (writer, BT_CODE_KNOT_COUNT, bt_nurbs_knot_count (nurbs));
  bt_dxf_append_integer (writer, BT_CODE_CONTROL_POINT_COUNT, nurbs->count);
  bt_dxf_append_integer (writer, BT_CODE_FIT_POINT_COUNT, 0);
  for (int i = 0; i < bt_nurbs_knot_count (nurbs); i++)
    bt_dxf_append_number (writer, BT_CODE_KNOT, nurbs->knots[i] - nurbs->knots[0]);
  for (int i = 0; i < nurbs->count; i++) {
    bt_dxf_append_point (writer, BT_CODE_POINT, nurbs->controls[i].point, 3);
    bt_dxf_append_number (writer, BT_CODE_WEIGHT, nurbs->controls[i].weight);
  }
}

static void
write_arcs (BtDxfWriter *writer, const BtPath *path, const char *layer)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (
      path, writer->options->artboard.tolerance / bt_unit_in_mm (writer->unit) / writer->scale);

  bt_dxf_begin_entity (writer, "LWPOLYLINE", "AcDbPolyline", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_integer (writer, BT_CODE_VERTEX_COUNT, (int) vertices->len);
  bt_dxf_append_integer (writer, BT_CODE_FLAGS, bt_path_is_closed (path));
  for (guint i = 0; i < vertices->len; i++) {
    bt_dxf_append_point (writer, BT_CODE_POINT, g_array_index (vertices, BtArcVertex, i).point, 2);
    if (g_array_index (vertices, BtArcVertex, i).bulge != 0)
      bt_dxf_append_number (writer, BT_CODE_BULGE, g_array_index (vertices, BtArcVertex, i).bulge);
  }
}

static void
write_path (BtDxfWriter *writer, const BtPath *path, const BtNurbs *nurbs, const char *name)
{
  if (writer->options->arcs)
    write_arcs (writer, path, layer_for (writer, name));
  else
    write_spline (writer, path, nurbs, layer_for (writer, name));
}

static void
write_rings (BtDxfWriter *writer, const BtRings *rings)
{
  for (int i = 0; i < bt_rings_loop_count (rings); i++) {
    g_autofree char *name = bt_rings_loop_name (rings, bt_rings_loop (rings, i));

    write_path (writer, bt_rings_loop (rings, i)->path, NULL, name);
  }
}

static void
write_entities (BtDxfWriter *writer, const BtScene *scene)
{
  bt_dxf_begin_section (writer, "ENTITIES");
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (!bt_solved_curve_is_drawn (solved))
      continue;
    if (!writer->options->artboard.outlines)
      writer->style = bt_scene_style (scene, i);
    write_path (writer, bt_solved_curve_path (solved), bt_solution_exact_nurbs (solved->solution),
                bt_scene_is_in_part (scene, i) ? solved->curve->part : solved->curve->name);
    writer->style = (BtStyle){ 0 };
    write_rings (writer, bt_scene_rings (scene, solved));
  }
  bt_dxf_append_text (writer, BT_CODE_TYPE, "ENDSEC");
}

/* What has been written so far, for the caller to free. The writer starts afresh. */
static char *
steal_text (BtDxfWriter *writer)
{
  char *written = g_string_free (writer->out, FALSE);

  writer->out = g_string_new (NULL);
  return written;
}

GBytes *
bt_dxf_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  g_return_val_if_fail (scene != NULL && options != NULL, NULL);

  BtUnit own = scene->document->unit;
  /* DXF knows neither points nor pixels. */
  BtUnit unit = own == BT_UNIT_PT || own == BT_UNIT_PX ? BT_UNIT_MM : own;
  g_autoptr (GPtrArray) layers = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) layers_by_key =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  BtDxfWriter writer = {
    .out = g_string_new (NULL),
    .options = options,
    .unit = unit,
    .scale = bt_unit_in_mm (own) / bt_unit_in_mm (unit),
    .next_handle = BT_DXF_FIRST_FREE_HANDLE,
    .layers = layers,
    .layers_by_key = layers_by_key,
  };

  /* Back to front, since the tables list the entities' layers and the header counts all handles. */
  layer_for (&writer, "0");
  write_entities (&writer, scene);
  bt_dxf_write_objects (&writer);

  g_autofree char *end = steal_text (&writer);

  bt_dxf_write_tables (&writer);
  bt_dxf_write_blocks (&writer);

  g_autofree char *middle = steal_text (&writer);

  bt_dxf_write_header (&writer, bt_scene_bounds (scene));
  g_string_append (writer.out, middle);
  g_string_append (writer.out, end);
  return g_string_free_to_bytes (writer.out);
}
