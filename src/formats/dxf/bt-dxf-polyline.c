#include "dxf/bt-dxf-polyline.h"

#include "dxf/bt-dxf-codes.h"
#include "import/bt-append.h"
#include "model/bt-model.h"

/* A flatter arc than this is a line. With less, the far centre would cost the ends their precision;
 * with more, real arcs would be straightened. */
#define MIN_BULGE 1e-9

/* In half widths: a mitre that would be longer is cut off. */
#define LONGEST_MITRE 4.0

/* The sine of the least turn that needs a mitre. */
#define LEAST_TURN 1e-6

enum {
  VERTEX_IS_CONTROL_POINT = 16
};

static void
read_light (const BtDxfEntity *entity, GArray *vertices)
{
  double elevation = bt_dxf_entity_number (entity, BT_CODE_ELEVATION, 0);
  double width = bt_dxf_entity_number (entity, BT_CODE_CONSTANT_WIDTH, 0);

  for (guint i = 0; i < entity->tags->len && vertices->len <= BT_MAX_NODES; i++) {
    BtDxfTag tag = g_array_index (entity->tags, BtDxfTag, i);
    BtDxfVertex *last =
        vertices->len > 0 ? &g_array_index (vertices, BtDxfVertex, vertices->len - 1) : NULL;

    if (tag.code == BT_CODE_POINT)
      g_array_append_vals (
          vertices,
          &(BtDxfVertex) { { bt_dxf_tag_number (tag), 0, elevation }, 0, { width, width } }, 1);
    else if (tag.code == BT_CODE_POINT_Y && last)
      last->point.y = bt_dxf_tag_number (tag);
    else if (tag.code == BT_CODE_BULGE && last)
      last->bulge = bt_dxf_tag_number (tag);
    else if ((tag.code == BT_CODE_START_WIDTH || tag.code == BT_CODE_END_WIDTH) && last &&
             width == 0)
      last->widths[tag.code - BT_CODE_START_WIDTH] = bt_dxf_tag_number (tag);
  }
}

/* A repeat replaces the one before, so that only vertices that make edges count to the limit. */
static void
add_vertex (GArray *vertices, BtDxfVertex vertex)
{
  if (vertices->len > 0 &&
      bt_vec_equal (g_array_index (vertices, BtDxfVertex, vertices->len - 1).point, vertex.point))
    g_array_set_size (vertices, vertices->len - 1);
  g_array_append_val (vertices, vertex);
}

static void
read_heavy (const BtDxfEntity *entity, BtDxfCursor *cursor, GArray *vertices)
{
  g_auto (BtDxfEntity) next = bt_dxf_entity_make ();
  bool is_flat = !(bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & BT_DXF_POLYLINE_3D);
  double elevation = bt_dxf_entity_number (entity, BT_CODE_POINT_Z, 0);
  double widths[] = { bt_dxf_entity_number (entity, BT_CODE_START_WIDTH, 0),
                      bt_dxf_entity_number (entity, BT_CODE_END_WIDTH, 0) };
  BtDxfCursor ahead = *cursor;

  while (vertices->len <= BT_MAX_NODES && bt_dxf_next_entity (&ahead, &next) &&
         bt_dxf_entity_is (&next, "VERTEX")) {
    BtDxfVertex vertex = { bt_dxf_entity_point (&next, BT_CODE_POINT, bt_vec (0, 0)) };

    if (is_flat)
      vertex = (BtDxfVertex) { { vertex.point.x, vertex.point.y, elevation },
                               bt_dxf_entity_number (&next, BT_CODE_BULGE, 0),
                               { bt_dxf_entity_number (&next, BT_CODE_START_WIDTH, widths[0]),
                                 bt_dxf_entity_number (&next, BT_CODE_END_WIDTH, widths[1]) } };
    if (!(bt_dxf_entity_integer (&next, BT_CODE_FLAGS, 0) & VERTEX_IS_CONTROL_POINT))
      add_vertex (vertices, vertex);
    *cursor = ahead;
  }
}

BtDxfPolyline
bt_dxf_polyline_read (const BtDxfEntity *entity, BtDxfCursor *cursor)
{
  BtDxfPolyline polyline = { g_array_new (FALSE, FALSE, sizeof (BtDxfVertex)),
                             bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) &
                                 BT_DXF_POLYLINE_CLOSED };

  if (bt_dxf_entity_is (entity, "POLYLINE"))
    read_heavy (entity, cursor, polyline.vertices);
  else
    read_light (entity, polyline.vertices);
  return polyline;
}

void
bt_dxf_polyline_clear (BtDxfPolyline *polyline)
{
  g_array_unref (polyline->vertices);
}

static int
edge_count (const BtDxfPolyline *polyline)
{
  return (int) polyline->vertices->len - !polyline->closed;
}

static BtDxfVertex
vertex_at (const BtDxfPolyline *polyline, int index)
{
  return g_array_index (polyline->vertices, BtDxfVertex,
                        bt_wrap (index, (int) polyline->vertices->len));
}

static void
add_edge (BtPath *path, BtDxfVertex from, BtVec to)
{
  if (fabs (from.bulge) < MIN_BULGE || bt_vec_equal (from.point, to)) {
    bt_append_line (path, from.point, to);
    return;
  }

  BtVec centre =
      bt_add_scaled (bt_lerp (from.point, to, 0.5), bt_left_perp (bt_sub (to, from.point)),
                     (1 / from.bulge - from.bulge) / 4);
  BtVec arm = bt_sub (from.point, centre);

  bt_append_arc (path, centre, arm, bt_left_perp (arm), 0, 4 * atan (from.bulge));
}

void
bt_dxf_polyline_append (const BtDxfPolyline *polyline, BtPath *path)
{
  for (int i = 0; i < edge_count (polyline); i++)
    add_edge (path, vertex_at (polyline, i), vertex_at (polyline, i + 1).point);
  bt_path_set_closed (path, polyline->closed);
}

BtVec
bt_dxf_polyline_widths (const BtDxfPolyline *polyline)
{
  BtVec range = bt_vec (INFINITY, 0);

  for (int i = 0; i < 2 * edge_count (polyline); i++)
    range = bt_vec (fmin (range.x, vertex_at (polyline, i / 2).widths[i % 2]),
                    fmax (range.y, vertex_at (polyline, i / 2).widths[i % 2]));
  return range;
}

/* From one end of an edge to its left side. */
static BtVec
arm_of (const BtDxfPolyline *polyline, int edge, int end)
{
  BtDxfVertex from = vertex_at (polyline, edge);
  BtVec chord = bt_normalise (bt_sub (vertex_at (polyline, edge + 1).point, from.point));

  return bt_scale (bt_left_perp (bt_rotate (chord, (end ? 2 : -2) * atan (from.bulge))),
                   fabs (from.widths[end]) / 2);
}

/* Counter-clockwise, and at no height. */
static void
add_band (GPtrArray *bands, BtDxfVertex corners[4])
{
  BtPath *band = bt_path_new (true);

  for (int i = 0; i < 4; i++)
    add_edge (band, (BtDxfVertex) { bt_drop_z (corners[i].point), corners[i].bulge },
              bt_drop_z (corners[(i + 1) % 4].point));
  if (bt_path_segment_count (band) > 1 && bt_path_is_valid (band))
    g_ptr_array_add (bands, band);
  else
    bt_path_free (band);
}

static void
add_mitre (GPtrArray *bands, BtVec point, BtVec before, BtVec after)
{
  double turn = bt_cross (before, after);
  BtVec first = turn > 0 ? bt_scale (before, -1) : after;
  BtVec second = turn > 0 ? bt_scale (after, -1) : before;
  BtVec middle = bt_lerp (first, second, 0.5);
  double stretch = bt_norm (first) * bt_norm (second) / bt_dot (middle, middle);

  if (fabs (turn) > LEAST_TURN * bt_norm (first) * bt_norm (second))
    add_band (bands, (BtDxfVertex[]) {
                         { point },
                         { bt_add (point, first) },
                         { bt_add_scaled (point, middle,
                                          stretch < bt_square (LONGEST_MITRE) ? stretch : 1) },
                         { bt_add (point, second) } });
}

GPtrArray *
bt_dxf_polyline_bands (const BtDxfPolyline *polyline)
{
  GPtrArray *bands = bt_area_new ();

  for (int i = 0; i < edge_count (polyline); i++) {
    BtDxfVertex from = vertex_at (polyline, i);
    BtVec to = vertex_at (polyline, i + 1).point;
    BtVec start = arm_of (polyline, i, 0);
    BtVec end = arm_of (polyline, i, 1);

    if (bt_norm (start) + bt_norm (end) > 0)
      add_band (bands, (BtDxfVertex[]) { { bt_sub (from.point, start), from.bulge },
                                         { bt_sub (to, end) },
                                         { bt_add (to, end), -from.bulge },
                                         { bt_add (from.point, start) } });
    if (i > 0 || polyline->closed)
      add_mitre (bands, from.point, arm_of (polyline, i - 1, 1), start);
  }
  return bands;
}
