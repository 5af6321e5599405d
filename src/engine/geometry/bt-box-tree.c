#include "geometry/bt-box-tree.h"

#include "geometry/bt-hilbert.h"

struct BtBoxTree {
  int leaves;   /* a power of two */
  BtBox *boxes; /* a heap: box i holds boxes 2i and 2i + 1 */
  int *items;   /* of each leaf; NULL if that is its own number */
};

static int *
order_by_place (int count, BtBoxFunc box_of, gconstpointer data)
{
  g_autofree BtVec *centres = g_new0 (BtVec, count + 1);

  for (int i = 0; i < count; i++)
    centres[i] = bt_box_centre (box_of (data, i));
  return bt_hilbert_order (centres, count);
}

static int
item_of (const BtBoxTree *tree, int leaf)
{
  return tree->items ? tree->items[leaf] : leaf;
}

BtBoxTree *
bt_box_tree_new (int count, BtItemOrder order, BtBoxFunc box_of, gconstpointer data)
{
  BtBoxTree *tree = g_new (BtBoxTree, 1);
  int leaves = 2;

  while (leaves < count)
    leaves *= 2;
  *tree = (BtBoxTree) { leaves, g_new (BtBox, 2 * (gsize) leaves),
                        order == BT_ITEMS_SCATTERED ? order_by_place (count, box_of, data) : NULL };
  for (int i = 0; i < leaves; i++)
    tree->boxes[leaves + i] = i < count ? box_of (data, item_of (tree, i)) : bt_box_empty ();
  for (gsize i = leaves - 1; i > 0; i--)
    tree->boxes[i] = bt_box_union (tree->boxes[2 * i], tree->boxes[2 * i + 1]);
  return tree;
}

void
bt_box_tree_free (BtBoxTree *tree)
{
  g_free (tree->items);
  g_free (tree->boxes);
  g_free (tree);
}

static void
collect (const BtBoxTree *tree, int branch, BtBox box, GArray *items)
{
  if (bt_box_is_empty (tree->boxes[branch]) || !bt_box_overlaps (tree->boxes[branch], box))
    return;
  if (branch >= tree->leaves) {
    g_array_append_vals (items, (int[]) { item_of (tree, branch - tree->leaves) }, 1);
    return;
  }
  collect (tree, 2 * branch, box, items);
  collect (tree, 2 * branch + 1, box, items);
}

static int
compare_items (gconstpointer a, gconstpointer b)
{
  return *(const int *) a - *(const int *) b;
}

GArray *
bt_box_tree_overlapping (const BtBoxTree *tree, BtBox box)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (int));

  collect (tree, 1, box, items);
  if (tree->items)
    g_array_sort (items, compare_items);
  return items;
}

typedef struct {
  BtVec point;
  BtDistanceFunc distance_to;
  gpointer data;
  int item;
  double distance;
} Search;

static void
search_branch (const BtBoxTree *tree, int branch, Search *search)
{
  if (branch >= tree->leaves) {
    int item = item_of (tree, branch - tree->leaves);
    double distance = search->distance_to (search->data, item, search->point, search->distance);

    if (distance < search->distance) {
      search->distance = distance;
      search->item = item;
    }
    return;
  }

  int child = 2 * branch;
  double distances[2] = { bt_box_distance (tree->boxes[child], search->point),
                          bt_box_distance (tree->boxes[child + 1], search->point) };
  int nearer = distances[1] < distances[0];

  if (distances[nearer] < search->distance)
    search_branch (tree, child + nearer, search);
  if (distances[1 - nearer] < search->distance)
    search_branch (tree, child + 1 - nearer, search);
}

int
bt_box_tree_nearest (const BtBoxTree *tree, BtVec point, double *limit, BtDistanceFunc distance_to,
                     gpointer data)
{
  Search search = { point, distance_to, data, -1, *limit };

  search_branch (tree, 1, &search);
  *limit = search.distance;
  return search.item;
}
