#include "measure/bt-nest.h"

#include "geometry/bt-box-tree.h"
#include "measure/bt-winding.h"

/* Points of a path that must all be inside another. More would catch slighter crossings. */
#define PROBES 7
/* A path within another is smaller by at least this share of its area. Its probes lie inward of it
 * by the same share of its size. */
#define SMALLER 1e-6
/* Boxes and segments that are looked at. */
#define MAX_WORK 5e7

double
bt_share_within (const BtEnclosure *outer, const BtEnclosure *inner)
{
  int count = bt_path_segment_count (inner->path);
  double inward =
      SMALLER * bt_box_diagonal (inner->bounds) * ((inner->area > 0) - (inner->area < 0));
  double within = 0;

  for (int i = 0; i < PROBES && count > 0 && outer->area != 0; i++) {
    double along = (i + 1 / G_PI) * count / PROBES;
    BtPose pose =
        bt_path_pose (inner->path, (BtPathLocation) { (int) along, along - floor (along) });

    within += bt_path_winding (outer->path, bt_add_scaled (pose.point, bt_left_perp (pose.tangent),
                                                           inward)) != 0;
  }
  return within / PROBES;
}

static bool
may_surround (const BtEnclosure *outer, const BtEnclosure *inner)
{
  BtBox room = bt_box_grow (outer->bounds, SMALLER * bt_box_diagonal (outer->bounds));

  return (1 - SMALLER) * fabs (outer->area) > fabs (inner->area) &&
         bt_box_contains (room, inner->bounds.min) && bt_box_contains (room, inner->bounds.max);
}

bool
bt_surrounds (const BtEnclosure *outer, const BtEnclosure *inner)
{
  return may_surround (outer, inner) && bt_share_within (outer, inner) == 1;
}

static BtBox
box_of (gconstpointer all, int index)
{
  return ((const BtEnclosure *) all)[index].bounds;
}

static int
compare_areas (gconstpointer a, gconstpointer b, gpointer data)
{
  const BtEnclosure *all = data;
  double first = fabs (all[*(const int *) a].area);
  double second = fabs (all[*(const int *) b].area);

  return (first > second) - (first < second);
}

static int
parent_of (const BtEnclosure *all, int index, const BtBoxTree *tree, double *work)
{
  g_autoptr (GArray) near =
      bt_box_tree_overlapping (tree, bt_box_around (bt_box_centre (all[index].bounds), 0));

  g_array_sort_with_data (near, compare_areas, (gpointer) all);
  *work += near->len * 2.0 * g_bit_storage (near->len);
  for (guint i = 0; i < near->len && *work < MAX_WORK; i++) {
    const BtEnclosure *outer = &all[g_array_index (near, int, i)];

    *work += may_surround (outer, &all[index]) ? PROBES * bt_path_segment_count (outer->path) : 0;
    if (bt_surrounds (outer, &all[index]))
      return g_array_index (near, int, i);
  }
  return BT_NOT_NESTED;
}

int *
bt_nest (const BtEnclosure *all, int count, bool *is_complete)
{
  g_autoptr (BtBoxTree) tree = bt_box_tree_new (count, BT_ITEMS_SCATTERED, box_of, all);
  int *parents = g_new0 (int, count + 1);
  double work = 0;

  for (int i = 0; i < count; i++)
    parents[i] = work < MAX_WORK ? parent_of (all, i, tree, &work) : BT_NOT_NESTED;
  if (is_complete && work >= MAX_WORK)
    *is_complete = false;
  return parents;
}
