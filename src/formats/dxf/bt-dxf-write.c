/* DXF of the year 2000, the first with both splines and units. */

#include "bt-writers.h"
#include "dxf/bt-dxf-writer.h"
#include "geometry/bt-arcs.h"

#define FORBIDDEN_IN_NAMES "<>/\\\":;?*|=,`^%"
#define LONGEST_NAME 240

enum {
  SPLINE_CLOSED = 1,
  SPLINE_RATIONAL = 4,
  SPLINE_PLANAR = 8
};

/* Names are in ASCII with escapes, and some characters are not allowed even so. */
static GString *
legal_name (const char *name)
{
  GString *legal = g_string_new (NULL);
  g_autofree char *trimmed = g_strstrip (g_strdup (name));
  g_autofree gunichar2 *units = g_utf8_to_utf16 (trimmed, -1, NULL, NULL, NULL);

  for (int i = 0; units[i] && legal->len < LONGEST_NAME; i++) {
    if (units[i] > '~')
      g_string_append_printf (legal, "\\U+%04X", units[i]);
    else
      g_string_append_c (
          legal, units[i] < ' ' || strchr (FORBIDDEN_IN_NAMES, units[i]) ? '_' : (char) units[i]);
  }
  return legal->len > 0 ? legal : g_string_append_c (legal, '_');
}

/* Curves of one name share a layer. */
static const char *
layer_for (BtDxfWriter *w, const char *name)
{
  char *layer = g_string_free (legal_name (name), FALSE);
  g_autofree char *key = g_ascii_strdown (layer, -1);
  const char *known = g_hash_table_lookup (w->layer_uses, key);

  if (known) {
    g_free (layer);
    return known;
  }
  g_ptr_array_add (w->layers, layer);
  g_hash_table_insert (w->layer_uses, g_steal_pointer (&key), layer);
  return layer;
}

static void
write_spline (BtDxfWriter *w, const BtPath *path, const BtNurbs *own, const char *layer)
{
  g_autoptr (BtNurbs) made = own ? NULL : bt_nurbs_from_path (path);
  /* Programs disagree on periodic splines, and agree on clamped ones. */
  g_autoptr (BtNurbs) nurbs = bt_nurbs_clamped (own ? own : made);

  bt_dxf_begin_entity (w, "SPLINE", "AcDbSpline", BT_DXF_MODEL_SPACE, layer);
  for (int axis = 0; axis < 3 && bt_path_is_2d (path); axis++)
    bt_put_number (w, 210 + 10 * axis, axis == 2);
  bt_put_integer (w, 70,
                  SPLINE_RATIONAL | (bt_path_is_closed (path) ? SPLINE_CLOSED : 0) |
                      (bt_path_is_2d (path) ? SPLINE_PLANAR : 0));
  bt_put_integer (w, 71, nurbs->degree);
  bt_put_integer (w, 72, bt_nurbs_knot_count (nurbs));
  bt_put_integer (w, 73, nurbs->count);
  bt_put_integer (w, 74, 0);
  for (int i = 0; i < bt_nurbs_knot_count (nurbs); i++)
    bt_put_number (w, 40, nurbs->knots[i] - nurbs->knots[0]);
  for (int i = 0; i < nurbs->count; i++) {
    bt_put_point (w, 10, nurbs->controls[i].point, 3);
    bt_put_number (w, 41, nurbs->controls[i].weight);
  }
}

static void
write_arcs (BtDxfWriter *w, const BtPath *path, const char *layer)
{
  g_autoptr (GArray) vertices =
      bt_path_to_arcs (path, w->writing->artboard.tolerance / bt_unit_in_mm (w->unit) / w->scale);

  bt_dxf_begin_entity (w, "LWPOLYLINE", "AcDbPolyline", BT_DXF_MODEL_SPACE, layer);
  bt_put_integer (w, 90, (int) vertices->len);
  bt_put_integer (w, 70, bt_path_is_closed (path));
  for (guint i = 0; i < vertices->len; i++) {
    bt_put_point (w, 10, g_array_index (vertices, BtArcVertex, i).point, 2);
    if (g_array_index (vertices, BtArcVertex, i).bulge != 0)
      bt_put_number (w, 42, g_array_index (vertices, BtArcVertex, i).bulge);
  }
}

static void
write_path (BtDxfWriter *w, const BtPath *path, const BtNurbs *nurbs, const char *name)
{
  if (w->writing->arcs)
    write_arcs (w, path, layer_for (w, name));
  else
    write_spline (w, path, nurbs, layer_for (w, name));
}

static void
write_rings (BtDxfWriter *w, const BtRings *rings)
{
  for (int i = 0; i < bt_rings_loop_count (rings); i++) {
    g_autofree char *name = bt_rings_loop_name (rings, bt_rings_loop (rings, i));

    write_path (w, bt_rings_loop (rings, i)->path, NULL, name);
  }
}

static void
write_entities (BtDxfWriter *w, const BtScene *scene)
{
  bt_dxf_begin_section (w, "ENTITIES");
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (!bt_solved_curve_is_drawn (solved))
      continue;
    write_path (w, bt_solved_curve_path (solved), solved->solution->nurbs, solved->curve->name);
    write_rings (w, bt_scene_rings (scene, solved));
  }
  bt_put_text (w, 0, "ENDSEC");
}

/* Takes what has been written so far. */
static char *
take_text (BtDxfWriter *w)
{
  char *written = g_string_free (w->out, FALSE);

  w->out = g_string_new (NULL);
  return written;
}

GBytes *
bt_dxf_write (const BtScene *scene, const BtWriteOptions *writing, GError **error)
{
  BtUnit own = scene->document->unit;
  /* DXF knows neither points nor pixels. */
  BtUnit unit = own == BT_UNIT_PT || own == BT_UNIT_PX ? BT_UNIT_MM : own;
  g_autoptr (GPtrArray) layers = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) layer_uses = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  BtDxfWriter w = {
    g_string_new (NULL),      writing, unit,      bt_unit_in_mm (own) / bt_unit_in_mm (unit),
    BT_DXF_FIRST_FREE_HANDLE, layers,  layer_uses
  };

  /* Back to front, since the tables list the entities' layers and the header counts all handles. */
  layer_for (&w, "0");
  write_entities (&w, scene);
  bt_dxf_write_objects (&w);

  g_autofree char *end = take_text (&w);

  bt_dxf_write_tables (&w);
  bt_dxf_write_blocks (&w);

  g_autofree char *middle = take_text (&w);

  bt_dxf_write_header (&w, bt_scene_bounds (scene));
  g_string_append (w.out, middle);
  g_string_append (w.out, end);
  return g_string_free_to_bytes (w.out);
}
