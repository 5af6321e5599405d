#include "table/bt-csv-write.h"

#include "bt-format-messages.h"
#include "bt-number.h"

#include <glib/gi18n.h>

/* For each curve, if no spacing is given. */
#define DEFAULT_STEPS 200
/* In steps. A length that is a whole number of them but for rounding must not get one more. A
 * larger leeway would let points be measurably further apart than asked. */
#define STEP_LEEWAY 1e-9

/* Lengths are written to this many mm, or to this share of a smaller curve. */
#define FINEST_MM 1e-5
#define FINEST_SHARE 1e-7
#define ANGLE_DECIMALS 4
#define CURVATURE_DIGITS 7

#define BISECTIONS 48

typedef struct {
  GString *out;
  double spacing, stations; /* in the document's unit; each may be 0 */
  double mm;                /* of that unit */
  bool with_height;
  double rows; /* so far */

  /* Of the curve that is being written. */
  const BtOutline *outline;
  const char *name;
  int decimals;
  double last_along;
} Writer;

static void
append_number (GString *out, double number, int decimals)
{
  g_string_append (out, bt_number_rounded (number, decimals).text);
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

/* Returns whether there is room for so many more rows, which are then counted. */
static bool
make_room (Writer *writer, double rows)
{
  writer->rows += rows;
  return writer->rows <= BT_MAX_NODES;
}

/* Unless the last row was there. */
static void
append_row (Writer *writer, BtPathLocation location, double along)
{
  const BtPath *path = writer->outline->path;
  BtSegment segment = bt_path_segment (path, location.segment);
  BtPose pose = bt_segment_pose (&segment, location.t);
  double curvature = bt_path_is_2d (path)
                         ? pose.curvature
                         : bt_norm (bt_segment_curvature_vector (&segment, location.t));
  double noise = FINEST_SHARE / writer->outline->measures->length;

  if (along - writer->last_along < pow (10, -writer->decimals))
    return;
  writer->last_along = along;
  append_number (writer->out, pose.point.x, writer->decimals);
  append_number (writer->out, pose.point.y, writer->decimals);
  if (writer->with_height)
    append_number (writer->out, pose.point.z, writer->decimals);
  append_number (writer->out, bt_degrees (bt_heading (pose.tangent)), ANGLE_DECIMALS);
  append_number (writer->out, fabs (curvature) < noise ? 0 : curvature,
                 CURVATURE_DIGITS - 1 - (int) floor (log10 (fmax (fabs (curvature), noise))));
  append_number (writer->out, along, writer->decimals);
  g_string_append (writer->out, writer->name);
}

static void
append_even_rows (Writer *writer, double from, double to)
{
  const BtOutline *outline = writer->outline;
  double spacing =
      writer->spacing > 0 ? writer->spacing : outline->measures->length / DEFAULT_STEPS;
  double steps = ceil ((to - from) / spacing - STEP_LEEWAY);
  bool has_room = make_room (writer, steps);

  for (int i = 1; has_room && i < steps; i++) {
    double along = bt_mix (from, to, i / steps);

    append_row (writer, bt_measures_locate (outline->measures, outline->path, along), along);
  }
}

/* Between two parameters, where x only rises or only falls. */
static double
parameter_at (const BtSegment *segment, double from, double to, double x)
{
  double start = bt_segment_point (segment, from).x;
  double end = bt_segment_point (segment, to).x;
  double rounding = bt_segment_rounding_error (segment);

  if (fabs (x - start) <= rounding || fabs (x - end) <= rounding)
    return fabs (x - start) <= rounding ? from : to;
  for (int i = 0; i < BISECTIONS; i++)
    *((bt_segment_point (segment, (from + to) / 2).x < x) == (start < end) ? &from : &to) =
        (from + to) / 2;
  return (from + to) / 2;
}

static void
append_stations (Writer *writer, int index)
{
  const BtOutline *outline = writer->outline;
  BtSegment segment = bt_path_segment (outline->path, index);
  double turns[BT_MAX_EXTREMES + 2] = { 0 };
  int count = bt_segment_extremes (&segment, 0, turns + 1) + 1;

  turns[count] = 1;
  for (int i = 0; i < count; i++) {
    double start = bt_segment_point (&segment, turns[i]).x / writer->stations;
    double end = bt_segment_point (&segment, turns[i + 1]).x / writer->stations;
    double way = end < start ? -1 : 1;
    double first = ceil (way * start - STEP_LEEWAY);
    double rows = floor (way * end + STEP_LEEWAY) - first + 1;
    bool has_room = make_room (writer, rows);

    for (int row = 0; has_room && row < rows; row++) {
      BtPathLocation location = { index, parameter_at (&segment, turns[i], turns[i + 1],
                                                       way * (first + row) * writer->stations) };

      /* A joint's row is that of the segment that leaves it. */
      if (location.t < 1)
        append_row (writer, location,
                    bt_measures_arc_length (outline->measures, outline->path, location));
    }
  }
}

static bool
starts_edge (const BtOutline *outline, int segment)
{
  return segment == 0 || segment == outline->measures->count ||
         outline->measures->joints[segment] == BT_G0;
}

static void
append_curve (Writer *writer, const BtOutline *outline)
{
  const BtMeasures *measures = outline->measures;
  g_autofree char *name = cell_for_name (outline->curve->name);

  writer->outline = outline;
  writer->name = name;
  writer->decimals = (int) ceil (
      -log10 (fmin (FINEST_MM / writer->mm, FINEST_SHARE * measures->length)) - STEP_LEEWAY);
  writer->last_along = -INFINITY;
  for (int i = 0, edge = 0; i < measures->count && make_room (writer, starts_edge (outline, i));
       i++) {
    if (starts_edge (outline, i)) {
      append_row (writer, (BtPathLocation) { i, 0 }, measures->arc_lengths[i]);
      edge = i;
    }
    if (writer->stations > 0)
      append_stations (writer, i);
    else if (starts_edge (outline, i + 1))
      append_even_rows (writer, measures->arc_lengths[edge], measures->arc_lengths[i + 1]);
  }
  append_row (writer,
              outline->curve->closed ? (BtPathLocation) { 0, 0 }
                                     : (BtPathLocation) { measures->count - 1, 1 },
              measures->length);
}

/* About how many rows there will be, so that far too many are refused at once. */
static double
estimate_rows (const Writer *writer, const BtScene *scene)
{
  double rows = 0;

  BT_FOR_EXPORTED (i, scene) {
    const BtMeasures *measures = bt_scene_outline (scene, i)->measures;

    if (writer->stations > 0 && !bt_scene_is_loop (scene, i))
      rows += bt_box_size (measures->bounds).x / writer->stations;
    else if (!bt_scene_is_loop (scene, i))
      rows += writer->spacing > 0 ? measures->length / writer->spacing : DEFAULT_STEPS;
  }
  return rows;
}

GBytes *
bt_csv_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  const char *unit = bt_unit_symbol (scene->document->unit);
  double mm = bt_unit_in_mm (scene->document->unit);
  g_autoptr (GString) out = g_string_new (NULL);
  Writer writer = { out, options->spacing / mm, options->stations / mm, mm,
                    bt_scene_has_height (scene) };

  g_string_append_printf (out, "x (%s),y (%s),", unit, unit);
  if (writer.with_height)
    g_string_append_printf (out, "z (%s),", unit);
  g_string_append_printf (out, "tangent (deg),curvature (1/%s),distance (%s),curve\r\n", unit,
                          unit);
  writer.rows = estimate_rows (&writer, scene) <= BT_MAX_NODES ? 0 : INFINITY;
  BT_FOR_EXPORTED (i, scene)
    if (!bt_scene_is_loop (scene, i))
      append_curve (&writer, bt_scene_outline (scene, i));
  if (!make_room (&writer, 0)) {
    bt_fail (error, _ ("This spacing would give over a million points. Choose a wider one."));
    return NULL;
  }
  return g_string_free_to_bytes (g_steal_pointer (&out));
}
