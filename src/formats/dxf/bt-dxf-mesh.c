#include "dxf/bt-dxf-mesh.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-entities.h"
#include "dxf/bt-dxf-polyline.h"
#include "model/bt-model.h"

/* As a share of the drawing's size: the grid on which two ends are the same. */
#define GRID 1e-7

#define CORNERS 4

enum {
  POLYGON_MESH = 16,
  VERTEX_OF_MESH = 64,
  VERTEX_OF_POLYFACE = 128
};

/* Corners that are not among the points are passed over. */
static void
add_face (GArray *edges, const GArray *points, const int *corners, int count)
{
  guint first = edges->len;

  for (int i = 0; i < count && edges->len <= 2 * BT_MAX_NODES; i++) {
    if (corners[i] < 0 || corners[i] >= (int) points->len)
      continue;
    if (edges->len > first)
      g_array_append_val (edges, g_array_index (points, BtVec, corners[i]));
    g_array_append_val (edges, g_array_index (points, BtVec, corners[i]));
  }
  if (edges->len > first)
    g_array_append_vals (edges, (BtVec[]) { g_array_index (edges, BtVec, first) }, 1);
}

/* A SOLID's corners go in a Z, and are in its object coordinates. */
static void
add_lone_face (GArray *edges, const BtDxfEntity *entity)
{
  bool is_flat = !bt_dxf_entity_is (entity, "3DFACE");
  BtAffine space = is_flat ? bt_dxf_object_space (entity) : bt_affine_shift (bt_vec (0, 0));
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec point = { 0 };

  for (int i = 0; i < CORNERS; i++) {
    point = bt_dxf_entity_point (entity, BT_CODE_POINT + i, point);
    g_array_append_vals (points, (BtVec[]) { bt_affine_apply (&space, point) }, 1);
  }
  add_face (edges, points, (int[]) { 0, 1, 2 + is_flat, 3 - is_flat }, CORNERS);
}

static void
add_polyline_faces (GArray *edges, const BtDxfEntity *entity, BtDxfCursor *cursor)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_auto (BtDxfEntity) next = bt_dxf_entity_make ();
  int columns = bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & POLYGON_MESH
                    ? bt_dxf_entity_integer (entity, BT_CODE_MESH_COLUMNS, 0)
                    : 0;

  for (BtDxfCursor ahead = *cursor;
       points->len <= BT_MAX_NODES && bt_dxf_next_entity (&ahead, &next) &&
       bt_dxf_entity_is (&next, "VERTEX");
       *cursor = ahead) {
    int corners[CORNERS];

    for (int i = 0; i < CORNERS; i++)
      corners[i] =
          abs (MAX (bt_dxf_entity_integer (&next, BT_CODE_FACE_CORNER + i, 0), -G_MAXINT)) - 1;
    if ((bt_dxf_entity_integer (&next, BT_CODE_FLAGS, 0) & (VERTEX_OF_MESH | VERTEX_OF_POLYFACE)) ==
        VERTEX_OF_POLYFACE)
      add_face (edges, points, corners, CORNERS);
    else
      g_array_append_vals (
          points, (BtVec[]) { bt_dxf_entity_point (&next, BT_CODE_POINT, bt_vec (0, 0)) }, 1);
  }
  for (int i = 0; columns > 1 && i < (int) points->len - columns; i++)
    if ((i + 1) % columns != 0)
      add_face (edges, points, (int[]) { i, i + 1, i + columns + 1, i + columns }, CORNERS);
}

/* Its list has for each face the count of its corners, and then those. */
static void
add_mesh_faces (GArray *edges, const BtDxfEntity *entity)
{
  g_autoptr (GArray) points = bt_dxf_entity_points (entity, BT_CODE_POINT);
  g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (int));
  bool is_in_list = false;

  for (guint i = 0; i < entity->tags->len; i++) {
    BtDxfTag tag = g_array_index (entity->tags, BtDxfTag, i);

    if (tag.code != BT_CODE_LIST_ITEM)
      is_in_list = tag.code == BT_CODE_FACE_LIST;
    else if (is_in_list)
      g_array_append_vals (list, &(int) { (int) CLAMP (bt_dxf_tag_number (tag), 0, BT_MAX_NODES) },
                           1);
  }
  for (guint i = 0; i < list->len && i + g_array_index (list, int, i) < list->len;
       i += 1 + g_array_index (list, int, i))
    add_face (edges, points, &g_array_index (list, int, i) + 1, g_array_index (list, int, i));
}

GArray *
bt_dxf_face_edges (const BtDxfEntity *entity, BtDxfCursor *cursor)
{
  bool is_lone = bt_dxf_entity_is (entity, "3DFACE") || bt_dxf_entity_is (entity, "SOLID") ||
                 bt_dxf_entity_is (entity, "TRACE");
  bool is_polyline = bt_dxf_entity_is (entity, "POLYLINE") &&
                     (bt_dxf_entity_integer (entity, BT_CODE_FLAGS, 0) & BT_DXF_POLYLINE_MESH);

  if (!is_lone && !is_polyline && !bt_dxf_entity_is (entity, "MESH"))
    return NULL;

  GArray *edges = g_array_new (FALSE, FALSE, sizeof (BtVec));

  if (is_lone)
    add_lone_face (edges, entity);
  else if (is_polyline)
    add_polyline_faces (edges, entity, cursor);
  else
    add_mesh_faces (edges, entity);
  return edges;
}

/* The same whichever way the edge runs. Unref it. */
static GBytes *
key_of (const BtFragment *edge, double grid)
{
  BtVec ends[] = { bt_path_start (edge->path), bt_path_end (edge->path) };
  gint64 cells[2][3];
  GString *key = g_string_new (edge->layer);

  for (int i = 0; i < 6; i++)
    cells[i / 3][i % 3] = llround (bt_coordinate_of (ends[i / 3], i % 3) / grid);

  bool is_reversed = memcmp (cells[0], cells[1], sizeof cells[0]) > 0;

  g_string_append_len (key, (const char *) cells[is_reversed], sizeof cells[0]);
  return g_string_free_to_bytes (
      g_string_append_len (key, (const char *) cells[!is_reversed], sizeof cells[0]));
}

void
bt_drop_shared_edges (GArray *edges)
{
  g_autoptr (GHashTable) firsts =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  double grid = GRID * bt_box_diagonal (bt_fragments_box (edges));

  for (guint i = 0; i < edges->len; i++) {
    BtFragment *edge = &g_array_index (edges, BtFragment, i);
    g_autoptr (GBytes) key = key_of (edge, grid);
    BtPath *first = g_hash_table_lookup (firsts, key);

    if (first) {
      bt_path_clear (first);
      bt_path_clear (edge->path);
    } else {
      g_hash_table_insert (firsts, g_steal_pointer (&key), edge->path);
    }
  }
  bt_fragments_transform (edges, (BtAffine[]) { bt_affine_shift (bt_vec (0, 0)) });
}
