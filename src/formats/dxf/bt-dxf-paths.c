#include "dxf/bt-dxf-paths.h"

#include "dxf/bt-dxf-codes.h"

/* A spline's counts have 16 bits. */
#define MAX_KNOTS G_MAXINT16

/* An arc of a larger radius, in mm, is written as its chord: a program would lose its ends. */
#define LARGEST_RADIUS 1e6

/* Of a segment, into chords. It bounds the file when the tolerance is absurdly fine. */
#define MAX_HALVINGS 16

static double
tolerance_of (const BtDxfWriter *writer)
{
  return writer->options->artboard.tolerance / bt_unit_in_mm (writer->unit) / writer->scale;
}

/* The NURBS must be clamped. Without the rational flag it has no weights. */
static void
write_spline (BtDxfWriter *writer, const BtNurbs *nurbs, int flags, const char *layer)
{
  bt_dxf_begin_entity (writer, "SPLINE", "AcDbSpline", BT_DXF_MODEL_SPACE, layer);
  for (int axis = 0; axis < 3 && (flags & BT_DXF_SPLINE_PLANAR); axis++)
    bt_dxf_append_number (writer, BT_CODE_NORMAL + BT_CODE_AXIS_STEP * axis, axis == 2);
  bt_dxf_append_integer (writer, BT_CODE_FLAGS, flags);
  bt_dxf_append_integer (writer, BT_CODE_DEGREE, nurbs->degree);
  bt_dxf_append_integer (writer, BT_CODE_KNOT_COUNT, bt_nurbs_knot_count (nurbs));
  bt_dxf_append_integer (writer, BT_CODE_CONTROL_POINT_COUNT, nurbs->count);
  bt_dxf_append_integer (writer, BT_CODE_FIT_POINT_COUNT, 0);
  for (int i = 0; i < bt_nurbs_knot_count (nurbs); i++)
    bt_dxf_append_number (writer, BT_CODE_KNOT, nurbs->knots[i] - nurbs->knots[0]);
  for (int i = 0; i < nurbs->count; i++) {
    bt_dxf_append_point (writer, BT_CODE_POINT, nurbs->controls[i].point, 3);
    if (flags & BT_DXF_SPLINE_RATIONAL)
      bt_dxf_append_number (writer, BT_CODE_WEIGHT, nurbs->controls[i].weight);
  }
}

static int
exact_flags (const BtPath *path)
{
  return BT_DXF_SPLINE_RATIONAL | (bt_path_is_2d (path) ? BT_DXF_SPLINE_PLANAR : 0);
}

static void
write_range (BtDxfWriter *writer, const BtPath *path, int first, int end, int flags,
             const char *layer)
{
  g_autoptr (BtPath) range = bt_path_new (false);

  bt_path_append_range (range, path, first, end);

  g_autoptr (BtNurbs) nurbs = bt_nurbs_from_path (range);

  write_spline (writer, nurbs, flags, layer);
}

/* In as few splines as the counts allow, which is nearly always one. */
static void
write_whole (BtDxfWriter *writer, const BtPath *path, const BtNurbs *own, const char *layer)
{
  g_autoptr (BtNurbs) made = own ? NULL : bt_nurbs_from_path (path);
  /* Programs disagree on periodic splines, and agree on clamped ones. */
  g_autoptr (BtNurbs) nurbs = bt_nurbs_clamped (own ? own : made);
  int count = bt_path_segment_count (path);
  int most = (MAX_KNOTS - nurbs->degree - 2) / nurbs->degree;

  if (bt_nurbs_knot_count (nurbs) <= MAX_KNOTS) {
    write_spline (writer, nurbs,
                  exact_flags (path) | (bt_path_is_closed (path) ? BT_DXF_SPLINE_CLOSED : 0),
                  layer);
    return;
  }
  for (int first = 0; first < count; first += most)
    write_range (writer, path, first, MIN (first + most, count), exact_flags (path), layer);
}

void
bt_dxf_write_line (BtDxfWriter *writer, BtVec from, BtVec to, const char *layer)
{
  bt_dxf_begin_entity (writer, "LINE", "AcDbLine", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_point (writer, BT_CODE_POINT, from, 3);
  bt_dxf_append_point (writer, BT_CODE_SECOND_POINT, to, 3);
}

static void
write_spans (BtDxfWriter *writer, const BtPath *path, int flags, const char *layer)
{
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    if (bt_segment_is_straight (&segment))
      bt_dxf_write_line (writer, bt_segment_start (&segment), bt_segment_end (&segment), layer);
    else
      write_range (writer, path, i, i + 1, flags, layer);
  }
}

static void
write_cubics (BtDxfWriter *writer, const BtPath *path, const char *layer)
{
  g_autoptr (BtPath) flat = bt_path_top_view (path);
  g_autoptr (BtPath) cubics = bt_path_new (false);

  for (int i = 0; i < bt_path_segment_count (flat); i++) {
    BtSegment segment = bt_path_segment (flat, i);

    bt_append_as_cubics (cubics, &segment, tolerance_of (writer));
  }
  write_spans (writer, cubics, BT_DXF_SPLINE_PLANAR, layer);
}

static void
write_polyline (BtDxfWriter *writer, const BtPath *path, const char *layer)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (path, tolerance_of (writer));

  bt_dxf_begin_entity (writer, "LWPOLYLINE", "AcDbPolyline", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_integer (writer, BT_CODE_VERTEX_COUNT, (int) vertices->len);
  bt_dxf_append_integer (writer, BT_CODE_FLAGS, bt_path_is_closed (path));
  for (guint i = 0; i < vertices->len; i++) {
    bt_dxf_append_point (writer, BT_CODE_POINT, g_array_index (vertices, BtArcVertex, i).point, 2);
    if (g_array_index (vertices, BtArcVertex, i).bulge != 0)
      bt_dxf_append_number (writer, BT_CODE_BULGE, g_array_index (vertices, BtArcVertex, i).bulge);
  }
}

static double
degrees_to (BtVec centre, BtVec point)
{
  return fmod (bt_degrees (bt_heading (bt_sub (point, centre))) + 360, 360);
}

/* An ARC always runs counter-clockwise. */
static void
write_arc (BtDxfWriter *writer, BtArcVertex from, BtVec to, const char *layer)
{
  BtVec centre =
      bt_add_scaled (bt_lerp (from.point, to, 0.5), bt_left_perp (bt_sub (to, from.point)),
                     (1 / from.bulge - from.bulge) / 4);
  double radius = bt_distance (centre, to) * writer->scale;

  if (from.bulge == 0 || radius > LARGEST_RADIUS) {
    bt_dxf_write_line (writer, from.point, to, layer);
    return;
  }
  bt_dxf_begin_entity (writer, "ARC", "AcDbCircle", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_point (writer, BT_CODE_POINT, centre, 3);
  bt_dxf_append_number (writer, BT_CODE_RADIUS, radius);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbArc");
  bt_dxf_append_number (writer, BT_CODE_START_ANGLE,
                        degrees_to (centre, from.bulge > 0 ? from.point : to));
  bt_dxf_append_number (writer, BT_CODE_END_ANGLE,
                        degrees_to (centre, from.bulge > 0 ? to : from.point));
}

static void
write_arcs (BtDxfWriter *writer, const BtPath *path, double height, const char *layer)
{
  g_autoptr (GArray) vertices = bt_path_to_arcs (path, tolerance_of (writer));

  for (guint i = 0; i < vertices->len; i++)
    g_array_index (vertices, BtArcVertex, i).point.z = height;
  for (guint i = 0; i + !bt_path_is_closed (path) < vertices->len; i++)
    write_arc (writer, g_array_index (vertices, BtArcVertex, i),
               g_array_index (vertices, BtArcVertex, (i + 1) % vertices->len).point, layer);
}

static void
write_chords (BtDxfWriter *writer, const BtSegment *segment, int halvings, const char *layer)
{
  if (halvings == MAX_HALVINGS ||
      bt_segment_flatness (segment) <=
          fmax (tolerance_of (writer), bt_segment_rounding_error (segment))) {
    bt_dxf_write_line (writer, bt_segment_start (segment), bt_segment_end (segment), layer);
    return;
  }
  for (int half = 0; half < 2; half++) {
    BtSegment part = bt_segment_subsegment (segment, half / 2.0, (half + 1) / 2.0);

    write_chords (writer, &part, halvings + 1, layer);
  }
}

static bool
is_level (const BtPath *path)
{
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtControlPolygon controls = bt_path_control_polygon (path, i);

    for (int j = 0; j <= controls.degree; j++)
      if (controls.at[j].point.z != bt_path_start (path).z)
        return false;
  }
  return true;
}

/* Programs take an ARC to be level, so a curve that climbs is written as lines. */
static void
write_plain (BtDxfWriter *writer, const BtPath *path, const char *layer)
{
  if (is_level (path)) {
    write_arcs (writer, path, bt_path_start (path).z, layer);
    return;
  }
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    write_chords (writer, &segment, 0, layer);
  }
}

void
bt_dxf_write_path (BtDxfWriter *writer, const BtPath *path, const BtNurbs *nurbs, const char *layer)
{
  switch (writer->options->dxf) {
  case BT_DXF_PLAIN:
    write_plain (writer, path, layer);
    break;
  case BT_DXF_SPANS:
    write_spans (writer, path, exact_flags (path), layer);
    break;
  case BT_DXF_CUBICS:
    write_cubics (writer, path, layer);
    break;
  case BT_DXF_ARCS:
    write_polyline (writer, path, layer);
    break;
  case BT_DXF_R12:
    write_arcs (writer, path, 0, layer);
    break;
  default:
    write_whole (writer, path, nurbs, layer);
  }
}
