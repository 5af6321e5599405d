#include "dxf/bt-dxf-entities.h"

#include "dxf/bt-dxf-spline.h"
#include "import/bt-append.h"

/* The DXF Reference's "arbitrary axis algorithm" takes a normal this near the z axis to be along
 * it. The format fixes the number. */
#define NEAR_POLE (1.0 / 64)
/* A flatter arc than this is a line. With less, the far centre would cost the ends their precision;
 * with more, real arcs would be straightened. */
#define MIN_BULGE 1e-9
/* In radians. An arc whose ends differ by whole turns and this little is a circle. With less,
 * rounding would shrink a circle to a dot; with more, a tiny arc would become a circle. */
#define FULL_TURN_LEEWAY 1e-9
/* The same for an ellipse, and wider, since 2π is often written to six places. */
#define ELLIPSE_TURN_LEEWAY sqrt (FULL_TURN_LEEWAY)

enum {
  POLYLINE_CLOSED = 1,
  POLYLINE_3D = 8,
  POLYLINE_MESH = 16 | 64
};
enum {
  VERTEX_IS_CONTROL_POINT = 16
};

typedef struct {
  BtVec point;
  double bulge;
} Vertex;

static BtVec
normal_of (const BtDxfEntity *entity)
{
  BtVec normal = bt_normalise (bt_dxf_entity_point (entity, BT_CODE_NORMAL, (BtVec) { 0, 0, 1 }));

  return bt_norm (normal) > 0 ? normal : (BtVec) { 0, 0, 1 };
}

BtAffine
bt_dxf_object_space (const BtDxfEntity *entity)
{
  BtVec z = normal_of (entity);
  BtVec x = bt_normalise (bt_cross_3d (
      fabs (z.x) < NEAR_POLE && fabs (z.y) < NEAR_POLE ? bt_vec (0, 1) : (BtVec) { 0, 0, 1 }, z));

  return (BtAffine) { x, bt_cross_3d (z, x), z };
}

/* Counter-clockwise, and a whole turn if the ends are one apart. */
static double
sweep_between (double start, double end)
{
  double sweep = fmod (end - start, 2 * G_PI);

  sweep += sweep < 0 ? 2 * G_PI : 0;
  return end != start && sweep < FULL_TURN_LEEWAY ? 2 * G_PI : sweep;
}

static void
add_arc (const BtDxfEntity *entity, BtPath *path)
{
  double radius = fabs (bt_dxf_entity_number (entity, BT_CODE_RADIUS, 0));
  double start = bt_radians (bt_dxf_entity_number (entity, BT_CODE_START_ANGLE, 0));
  double end = bt_radians (bt_dxf_entity_number (entity, BT_CODE_END_ANGLE, 360));

  bt_append_arc (path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)),
                 bt_vec (radius, 0), bt_vec (0, radius), start, sweep_between (start, end));
}

static void
add_ellipse (const BtDxfEntity *entity, BtPath *path)
{
  BtVec major = bt_dxf_entity_point (entity, BT_CODE_MAJOR_AXIS, bt_vec (0, 0));
  BtVec minor = bt_scale (bt_normalise (bt_cross_3d (normal_of (entity), major)),
                          bt_norm (major) * bt_dxf_entity_number (entity, BT_CODE_AXIS_RATIO, 1));
  double start = bt_dxf_entity_number (entity, BT_CODE_START_PARAMETER, 0);
  double end = bt_dxf_entity_number (entity, BT_CODE_END_PARAMETER, 2 * G_PI);
  bool is_whole = start == end || fabs (fabs (end - start) - 2 * G_PI) < ELLIPSE_TURN_LEEWAY;

  bt_append_arc (path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)), major, minor,
                 start, is_whole ? 2 * G_PI : sweep_between (start, end));
}

/* A bulge is the tangent of a quarter of the arc's angle. */
static void
add_edge (BtPath *path, Vertex from, BtVec to)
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

static void
add_edges (BtPath *path, const GArray *vertices, bool closed)
{
  for (guint i = 0; i + !closed < vertices->len; i++)
    add_edge (path, g_array_index (vertices, Vertex, i),
              g_array_index (vertices, Vertex, (i + 1) % vertices->len).point);
  bt_path_set_closed (path, closed);
}

static void
add_light_polyline (const BtDxfEntity *entity, BtPath *path)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  double elevation = bt_dxf_entity_number (entity, BT_CODE_ELEVATION, 0);

  for (guint i = 0; i < entity->tags->len && vertices->len <= BT_MAX_NODES; i++) {
    BtDxfTag tag = g_array_index (entity->tags, BtDxfTag, i);

    if (tag.code == BT_CODE_POINT)
      g_array_append_vals (vertices, &(Vertex) { { bt_dxf_tag_number (tag), 0, elevation } }, 1);
    else if (tag.code == BT_CODE_POINT_Y && vertices->len > 0)
      g_array_index (vertices, Vertex, vertices->len - 1).point.y = bt_dxf_tag_number (tag);
    else if (tag.code == BT_CODE_BULGE && vertices->len > 0)
      g_array_index (vertices, Vertex, vertices->len - 1).bulge = bt_dxf_tag_number (tag);
  }
  add_edges (path, vertices, bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & POLYLINE_CLOSED);
}

/* A repeat replaces the one before, so that only vertices that make edges count to the limit. */
static void
add_vertex (GArray *vertices, Vertex vertex)
{
  if (vertices->len > 0 &&
      bt_vec_equal (g_array_index (vertices, Vertex, vertices->len - 1).point, vertex.point))
    g_array_set_size (vertices, vertices->len - 1);
  g_array_append_val (vertices, vertex);
}

static void
add_polyline (const BtDxfEntity *entity, BtDxfCursor *cursor, BtPath *path)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  g_auto (BtDxfEntity) next = bt_dxf_entity_make ();
  int flags = bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0);
  double elevation = bt_dxf_entity_number (entity, BT_CODE_POINT_Z, 0);
  BtDxfCursor ahead = *cursor;

  while (vertices->len <= BT_MAX_NODES && bt_dxf_next_entity (&ahead, &next) &&
         bt_dxf_entity_is (&next, "VERTEX")) {
    Vertex vertex = { bt_dxf_entity_point (&next, BT_CODE_POINT, bt_vec (0, 0)),
                      flags & POLYLINE_3D ? 0 : bt_dxf_entity_number (&next, BT_CODE_BULGE, 0) };

    if (!(flags & POLYLINE_3D))
      vertex.point.z = elevation;
    if (!(bt_dxf_entity_integer (&next, BT_CODE_FLAGS, 0) & VERTEX_IS_CONTROL_POINT))
      add_vertex (vertices, vertex);
    *cursor = ahead;
  }
  add_edges (path, vertices, flags & POLYLINE_CLOSED);
}

bool
bt_dxf_entity_geometry (const BtDxfEntity *entity, BtDxfCursor *cursor, BtFragment *fragment)
{
  g_return_val_if_fail (fragment != NULL && fragment->path == NULL, false);

  int flags = bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0);
  bool is_flat = !bt_dxf_entity_is (entity, "LINE") && !bt_dxf_entity_is (entity, "ELLIPSE") &&
                 !(bt_dxf_entity_is (entity, "POLYLINE") && (flags & POLYLINE_3D));
  BtAffine space = bt_dxf_object_space (entity);

  fragment->path = bt_path_new (false);
  if (bt_dxf_entity_is (entity, "SPLINE"))
    return bt_dxf_spline_geometry (entity, fragment);

  if (bt_dxf_entity_is (entity, "LINE"))
    bt_append_line (fragment->path, bt_dxf_entity_point (entity, BT_CODE_POINT, bt_vec (0, 0)),
                    bt_dxf_entity_point (entity, BT_CODE_SECOND_POINT, bt_vec (0, 0)));
  else if (bt_dxf_entity_is (entity, "ARC") || bt_dxf_entity_is (entity, "CIRCLE"))
    add_arc (entity, fragment->path);
  else if (bt_dxf_entity_is (entity, "ELLIPSE"))
    add_ellipse (entity, fragment->path);
  else if (bt_dxf_entity_is (entity, "LWPOLYLINE"))
    add_light_polyline (entity, fragment->path);
  else if (bt_dxf_entity_is (entity, "POLYLINE") && !(flags & POLYLINE_MESH))
    add_polyline (entity, cursor, fragment->path);
  else
    return false;

  if (is_flat)
    bt_fragment_transform (fragment, &space);
  return true;
}
