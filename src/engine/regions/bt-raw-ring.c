#include "regions/bt-raw-ring.h"

/* A fold is all trimmed, so one chord stands for up to so many of its steps. With more, a chord
 * could turn far enough to leave the trimmed area; fewer give more crossings. */
#define STEPS_IN_A_FOLDED_CHORD 4

static GArray *
polyline_of (const BtGenerator *generator, double distance)
{
  int count = bt_generator_count (generator);
  GArray *polyline = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), count);
  int folded = 0;

  for (int i = 0; i < count; i++) {
    BtVec vertex = bt_generator_vertex (generator, i, distance);
    bool folds = bt_generator_folds (generator, i, distance);

    if (!folds || folded % STEPS_IN_A_FOLDED_CHORD == 0)
      g_array_append_val (polyline, vertex);
    folded = folds && bt_generator_step (generator, i)->kind != BT_STEP_PIVOT ? folded + 1 : 0;
  }
  return polyline;
}

GPtrArray *
bt_raw_ring_polylines (const BtRawRing *ring)
{
  GPtrArray *polylines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (guint i = 0; i < ring->generators->len; i++)
    g_ptr_array_add (polylines, polyline_of (ring->generators->pdata[i], ring->chart_distance));
  return polylines;
}

double
bt_raw_ring_clearance (const BtRawRing *ring, BtVec point, double limit)
{
  for (guint i = 0; i < ring->generators->len; i++) {
    const BtGenerator *generator = ring->generators->pdata[i];

    if (bt_box_distance (generator->box, point) < limit)
      limit = bt_path_index_nearest (generator->index, point, limit).distance;
  }
  return limit;
}
