#include "table/bt-csv-write.h"

#include "bt-format-messages.h"
#include "bt-number.h"

#include <glib/gi18n.h>

/* For each curve, if no spacing is given. */
#define DEFAULT_STEPS 200
/* In steps. A length that is a whole number of them but for rounding must not get one more. A
 * larger leeway would let points be measurably further apart than asked. */
#define STEP_LEEWAY 1e-9

/* Adding 0 turns −0 into 0. */
static void
append_number (GString *out, double number)
{
  g_string_append (out, bt_number_exact (number + 0.0).text);
  g_string_append_c (out, ',');
}

/* A spreadsheet would run a name that starts like a formula. */
static char *
cell_for_name (const char *name)
{
  GString *cell = g_string_new (name);

  g_string_replace (cell, "\"", "\"\"", 0);
  if (*name && strchr ("=+-@\t\r", *name))
    g_string_prepend_c (cell, '\'');
  g_string_prepend_c (cell, '"');
  return g_string_free (g_string_append (cell, "\"\r\n"), FALSE);
}

static double
steps_for (const BtOutline *outline, double spacing)
{
  return spacing > 0 ? fmax (ceil (outline->measures->length / spacing - STEP_LEEWAY), 1)
                     : DEFAULT_STEPS;
}

static void
append_rows (GString *out, const BtOutline *outline, int steps, bool with_height)
{
  const BtPath *path = outline->path;
  g_autofree char *name = cell_for_name (outline->curve->name);

  for (int i = 0; i <= steps; i++) {
    double arc_length = outline->measures->length * i / steps;
    BtPathLocation location = bt_measures_locate (
        outline->measures, path, i == steps && outline->curve->closed ? 0 : arc_length);
    BtSegment segment = bt_path_segment (path, location.segment);
    BtPose pose = bt_segment_pose (&segment, location.t);

    append_number (out, pose.point.x);
    append_number (out, pose.point.y);
    if (with_height)
      append_number (out, pose.point.z);
    append_number (out, bt_degrees (bt_heading (pose.tangent)));
    append_number (out, bt_path_is_2d (path)
                            ? pose.curvature
                            : bt_norm (bt_segment_curvature_vector (&segment, location.t)));
    append_number (out, arc_length);
    g_string_append (out, name);
  }
}

GBytes *
bt_csv_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  const char *unit = bt_unit_symbol (scene->document->unit);
  double spacing = options->spacing / bt_unit_in_mm (scene->document->unit);
  bool with_height = bt_scene_has_height (scene);
  double rows = 0;

  BT_FOR_EXPORTED (i, scene)
    rows += bt_scene_is_loop (scene, i) ? 0 : steps_for (bt_scene_outline (scene, i), spacing);
  if (!(rows <= BT_MAX_NODES)) {
    bt_fail (error, _ ("This spacing would give over a million points. Choose a wider one."));
    return NULL;
  }

  GString *out = g_string_new (NULL);

  g_string_append_printf (out, "x (%s),y (%s),", unit, unit);
  if (with_height)
    g_string_append_printf (out, "z (%s),", unit);
  g_string_append_printf (out, "tangent (deg),curvature (1/%s),distance (%s),curve\r\n", unit,
                          unit);
  BT_FOR_EXPORTED (i, scene)
    if (!bt_scene_is_loop (scene, i))
      append_rows (out, bt_scene_outline (scene, i),
                   (int) steps_for (bt_scene_outline (scene, i), spacing), with_height);
  return g_string_free_to_bytes (out);
}
