#include "fairing/bt-polygon.h"

#include "measure/bt-nearest.h"

/* As a share of the tolerance. */
#define SAME_POINT 1e-3

struct BtPolygon {
  BtPath *sides;
  BtPathIndex *index;
};

/* A point, with the index of its side plus how far along that it lies. */
typedef struct {
  BtNode node;
  double place;
} Placed;

BtPolygon *
bt_polygon_new (const GArray *points, bool closed)
{
  BtPolygon *polygon = g_new (BtPolygon, 1);

  polygon->sides = bt_path_new (closed);
  for (guint i = 0; i + !closed < points->len; i++) {
    BtSegment side = bt_segment_line (g_array_index (points, BtNode, i).point,
                                      g_array_index (points, BtNode, (i + 1) % points->len).point);

    bt_path_append (polygon->sides, &side, (BtProvenance) { 0 });
  }
  polygon->index = bt_path_index_new (polygon->sides);
  return polygon;
}

void
bt_polygon_free (BtPolygon *polygon)
{
  bt_path_index_free (polygon->index);
  bt_path_free (polygon->sides);
  g_free (polygon);
}

double
bt_polygon_side_near (const BtPolygon *polygon, BtVec point)
{
  int side = bt_path_index_nearest (polygon->index, point, INFINITY).location.segment;
  const BtControlPoint *ends = bt_path_control_polygon (polygon->sides, side).at;

  return bt_distance (ends[0].point, ends[1].point);
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  double first = ((const Placed *) a)->place;
  double second = ((const Placed *) b)->place;

  return (first > second) - (first < second);
}

/* `placed` starts with the polygon's own `count` points. */
static void
place (GArray *placed, int count, const BtPolygon *polygon, BtNode extra, double tolerance)
{
  BtPathLocation at = bt_path_index_nearest (polygon->index, extra.point, INFINITY).location;
  BtNode *start = &g_array_index (placed, Placed, at.segment).node;
  BtNode *nearer = &g_array_index (placed, Placed, (at.segment + (at.t > 0.5)) % count).node;

  if (bt_distance (nearer->point, extra.point) > SAME_POINT * tolerance) {
    extra.span.straight |= start->span.straight;
    g_array_append_vals (placed, &(Placed) { extra, at.segment + at.t }, 1);
  } else if (nearer->id == 0) {
    extra.corner |= nearer->corner;
    extra.span.straight |= nearer->span.straight;
    *nearer = extra;
  }
}

GArray *
bt_polygon_merge (const GArray *points, bool closed, const GArray *extras, double tolerance)
{
  if (extras->len == 0 || points->len < 2)
    return g_array_copy ((GArray *) points);

  g_autoptr (BtPolygon) polygon = bt_polygon_new (points, closed);
  g_autoptr (GArray) placed = g_array_new (FALSE, FALSE, sizeof (Placed));
  GArray *merged = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (guint i = 0; i < points->len; i++)
    g_array_append_vals (placed, &(Placed) { g_array_index (points, BtNode, i), i }, 1);
  for (guint i = 0; i < extras->len; i++)
    place (placed, (int) points->len, polygon, g_array_index (extras, BtNode, i), tolerance);
  g_array_sort (placed, compare_places);
  for (guint i = 0; i < placed->len; i++)
    g_array_append_val (merged, g_array_index (placed, Placed, i).node);
  return merged;
}
