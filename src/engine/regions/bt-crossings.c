/* GEOS's packed R-tree pairs up chains of edges that are near each other (Leutenegger, Lopez and
 * Edgington, "STR: a simple and efficient algorithm for R-tree packing", 1997). */

#include "regions/bt-crossings.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* Edges in a chain, and children of a node of the tree. Both change only the speed: larger ones
 * make a smaller tree, and more pairs to test. */
#define CHAIN_LENGTH 12
#define TREE_BRANCHING 8

/* Consecutive edges of one polyline. */
typedef struct {
  int generator, first, count;
  BtVec points[CHAIN_LENGTH + 1];
  GEOSGeometry *diagonal; /* of its box */
} Chain;

typedef struct {
  GEOSContextHandle_t geos;
  const Chain *chain;
  GArray *crossings;
} Search;

static BtBox
edge_box (const Chain *chain, int edge)
{
  return bt_box_of_corners (chain->points[edge], chain->points[edge + 1]);
}

static void
add_crossing (const Search *search, const Chain *chain, int edge, BtVec point)
{
  BtCrossing crossing = {
    chain->generator,
    chain->first + edge + bt_chord_fraction (chain->points[edge], chain->points[edge + 1], point)
  };

  g_array_append_val (search->crossings, crossing);
}

static void
cross_edges (const Search *search, int edge, const Chain *other, int other_edge)
{
  const BtVec *a = &search->chain->points[edge];
  const BtVec *b = &other->points[other_edge];
  BtVec at = { 0 };

  if (!bt_vec_equal (a[1], b[0]) &&
      GEOSSegmentIntersection_r (search->geos, a[0].x, a[0].y, a[1].x, a[1].y, b[0].x, b[0].y,
                                 b[1].x, b[1].y, &at.x, &at.y) == 1) {
    add_crossing (search, search->chain, edge, at);
    add_crossing (search, other, other_edge, at);
  }
}

/* The tree reports each pair both ways round, so only the later chain counts. Neighbouring edges
 * meet without crossing. */
static void
cross_chains (void *item, void *data)
{
  const Search *search = data;
  const Chain *other = item;

  for (int i = 0; other >= search->chain && i < search->chain->count; i++) {
    BtBox box = edge_box (search->chain, i);

    for (int j = other == search->chain ? i + 2 : 0; j < other->count; j++)
      if (bt_box_overlaps (box, edge_box (other, j)))
        cross_edges (search, i, other, j);
  }
}

static void
add_chains (GEOSContextHandle_t geos, GArray *chains, const BtGenerator *generator, int number,
            double distance)
{
  for (int first = 0; first < bt_generator_count (generator); first += CHAIN_LENGTH) {
    Chain chain = { number, first, MIN (CHAIN_LENGTH, bt_generator_count (generator) - first) };
    BtBox box = bt_box_empty ();

    for (int i = 0; i <= chain.count; i++) {
      chain.points[i] = bt_generator_vertex (generator, first + i, distance);
      box = bt_box_include (box, chain.points[i]);
    }

    const double corners[] = { box.min.x, box.min.y, box.max.x, box.max.y };

    chain.diagonal = GEOSGeom_createLineString_r (
        geos, GEOSCoordSeq_copyFromBuffer_r (geos, corners, 2, false, false));
    g_array_append_val (chains, chain);
  }
}

static int
compare_crossings (gconstpointer first, gconstpointer second)
{
  const BtCrossing *a = first;
  const BtCrossing *b = second;

  return a->generator != b->generator ? a->generator - b->generator
                                      : (a->position > b->position) - (a->position < b->position);
}

GArray *
bt_find_crossings (const GPtrArray *generators, double distance, guint max_crossings)
{
  g_return_val_if_fail (generators != NULL, NULL);

  Search search = { GEOS_init_r (), NULL, g_array_new (FALSE, FALSE, sizeof (BtCrossing)) };
  GEOSSTRtree *tree = GEOSSTRtree_create_r (search.geos, TREE_BRANCHING);
  g_autoptr (GArray) array = g_array_new (FALSE, FALSE, sizeof (Chain));

  for (guint i = 0; i < generators->len; i++)
    add_chains (search.geos, array, generators->pdata[i], (int) i, distance);

  Chain *chains = (Chain *) array->data;

  for (guint i = 0; i < array->len; i++)
    GEOSSTRtree_insert_r (search.geos, tree, chains[i].diagonal, &chains[i]);
  for (guint i = 0; i < array->len && search.crossings->len <= max_crossings; i++) {
    search.chain = &chains[i];
    GEOSSTRtree_query_r (search.geos, tree, chains[i].diagonal, cross_chains, &search);
  }

  GEOSSTRtree_destroy_r (search.geos, tree);
  for (guint i = 0; i < array->len; i++)
    GEOSGeom_destroy_r (search.geos, chains[i].diagonal);
  GEOS_finish_r (search.geos);
  if (search.crossings->len > max_crossings) {
    g_array_unref (search.crossings);
    return NULL;
  }
  g_array_sort (search.crossings, compare_crossings);
  return search.crossings;
}
