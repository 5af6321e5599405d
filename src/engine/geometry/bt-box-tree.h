/* Finds numbered items by place, through a tree of the boxes round them. */
#pragma once

#include "geometry/bt-box.h"

typedef struct BtBoxTree BtBoxTree;

typedef enum {
  BT_ITEMS_SCATTERED,
  BT_ITEMS_IN_A_ROW, /* each lies near the next, so they need no sorting */
} BtItemOrder;

typedef BtBox (*BtBoxFunc) (gconstpointer data, int item);

/* From a point to an item; or `limit` or more, if it is no nearer than that or does not count. */
typedef double (*BtDistanceFunc) (gpointer data, int item, BtVec point, double limit);

/* Of the items from 0 to `count` - 1. It keeps only their boxes. Free it with bt_box_tree_free().
 */
BtBoxTree *bt_box_tree_new (int count, BtItemOrder order, BtBoxFunc box_of, gconstpointer data);
void bt_box_tree_free (BtBoxTree *tree);

/* The items whose boxes overlap `box`, rising, as an array of int. Free it with g_array_unref(). */
GArray *bt_box_tree_overlapping (const BtBoxTree *tree, BtBox box);

/* The nearest item within `*limit`, which becomes its distance; or -1. */
int bt_box_tree_nearest (const BtBoxTree *tree, BtVec point, double *limit,
                         BtDistanceFunc distance_to, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtBoxTree, bt_box_tree_free)
