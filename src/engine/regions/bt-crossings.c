/* Where raw offsets cross. GEOS's tree pairs up runs of edges that are near each other. */

#include "regions/bt-topology.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define RUN_LENGTH 12
#define TREE_BRANCHING 8

typedef struct {
  int rail, first, count;
  BtVec points[RUN_LENGTH + 1];
  GEOSGeometry *diagonal; /* of its box */
} Run;

typedef struct {
  GEOSContextHandle_t geos;
  const Run *run;
  GArray *cuts;
} Search;

static BtBox
edge_box (const Run *run, int edge)
{
  return bt_box_of_corners (run->points[edge], run->points[edge + 1]);
}

static void
add_cut (const Search *search, const Run *run, int edge, BtVec point)
{
  BtCut cut = { run->rail,
                run->first + edge +
                    bt_chord_fraction (run->points[edge], run->points[edge + 1], point) };

  g_array_append_val (search->cuts, cut);
}

static void
cross_edges (const Search *search, int edge, const Run *other, int other_edge)
{
  const BtVec *a = &search->run->points[edge];
  const BtVec *b = &other->points[other_edge];
  BtVec at = { 0 };

  if (!bt_vec_equal (a[1], b[0]) &&
      GEOSSegmentIntersection_r (search->geos, a[0].x, a[0].y, a[1].x, a[1].y, b[0].x, b[0].y,
                                 b[1].x, b[1].y, &at.x, &at.y) == 1) {
    add_cut (search, search->run, edge, at);
    add_cut (search, other, other_edge, at);
  }
}

static void
cross_runs (void *item, void *data)
{
  const Search *search = data;
  const Run *other = item;

  for (int i = 0; other >= search->run && i < search->run->count; i++) {
    BtBox box = edge_box (search->run, i);

    for (int j = other == search->run ? i + 2 : 0; j < other->count; j++)
      if (bt_box_overlaps (box, edge_box (other, j)))
        cross_edges (search, i, other, j);
  }
}

static void
add_runs (GEOSContextHandle_t geos, GArray *runs, const BtRail *rail, int number, double distance)
{
  for (int first = 0; first < bt_rail_count (rail); first += RUN_LENGTH) {
    Run run = { number, first, MIN (RUN_LENGTH, bt_rail_count (rail) - first) };
    BtBox box = bt_box_empty ();

    for (int i = 0; i <= run.count; i++) {
      run.points[i] = bt_rail_vertex (rail, first + i, distance);
      box = bt_box_include (box, run.points[i]);
    }

    const double corners[] = { box.min.x, box.min.y, box.max.x, box.max.y };

    run.diagonal = GEOSGeom_createLineString_r (
        geos, GEOSCoordSeq_copyFromBuffer_r (geos, corners, 2, false, false));
    g_array_append_val (runs, run);
  }
}

static int
compare_cuts (gconstpointer first, gconstpointer second)
{
  const BtCut *a = first;
  const BtCut *b = second;

  return a->rail != b->rail ? a->rail - b->rail
                            : (a->location > b->location) - (a->location < b->location);
}

GArray *
bt_find_cuts (const GPtrArray *rails, double distance, guint most)
{
  Search search = { GEOS_init_r (), NULL, g_array_new (FALSE, FALSE, sizeof (BtCut)) };
  GEOSSTRtree *tree = GEOSSTRtree_create_r (search.geos, TREE_BRANCHING);
  g_autoptr (GArray) array = g_array_new (FALSE, FALSE, sizeof (Run));

  for (guint i = 0; i < rails->len; i++)
    add_runs (search.geos, array, rails->pdata[i], (int) i, distance);

  Run *runs = (Run *) array->data;

  for (guint i = 0; i < array->len; i++)
    GEOSSTRtree_insert_r (search.geos, tree, runs[i].diagonal, &runs[i]);
  for (guint i = 0; i < array->len && search.cuts->len <= most; i++) {
    search.run = &runs[i];
    GEOSSTRtree_query_r (search.geos, tree, runs[i].diagonal, cross_runs, &search);
  }

  GEOSSTRtree_destroy_r (search.geos, tree);
  for (guint i = 0; i < array->len; i++)
    GEOSGeom_destroy_r (search.geos, runs[i].diagonal);
  GEOS_finish_r (search.geos);
  if (search.cuts->len > most) {
    g_array_unref (search.cuts);
    return NULL;
  }
  g_array_sort (search.cuts, compare_cuts);
  return search.cuts;
}
