#include "geometry/bt-hilbert.h"

#include <stdlib.h>

/* Cells along a side of the square. */
#define CELLS (1U << 30)

typedef struct {
  guint64 rank;
  int index;
} Ranked;

/* Each quadrant holds a copy of the curve, turned so that it meets the next. */
static guint64
rank_of_cell (guint32 x, guint32 y)
{
  guint64 rank = 0;

  for (guint32 half = CELLS / 2; half > 0; half /= 2) {
    bool is_right = x & half;
    bool is_up = y & half;
    guint32 old_x = x;

    rank = 4 * rank + (is_right ? 3 - is_up : is_up);
    if (!is_up) {
      x = is_right ? ~y : y;
      y = is_right ? ~old_x : old_x;
    }
  }
  return rank;
}

/* What is no number goes into the first. */
static guint32
cell_of (double share)
{
  return share > 0 ? (guint32) (fmin (share, 1) * (CELLS - 1)) : 0;
}

static int
compare_ranks (const void *a, const void *b)
{
  const Ranked *first = a;
  const Ranked *second = b;

  if (first->rank != second->rank)
    return first->rank < second->rank ? -1 : 1;
  return first->index - second->index;
}

int *
bt_hilbert_order (const BtVec *points, int count)
{
  g_autofree Ranked *ranked = g_new (Ranked, count + 1);
  int *order = g_new0 (int, count + 1);
  BtBox box = bt_box_empty ();

  for (int i = 0; i < count; i++)
    box = bt_box_include (box, points[i]);

  double side = fmax (bt_box_size (box).x, bt_box_size (box).y);

  for (int i = 0; i < count; i++) {
    BtVec share = bt_scale (bt_sub (points[i], box.min), 1 / side);

    ranked[i] = (Ranked) { rank_of_cell (cell_of (share.x), cell_of (share.y)), i };
  }
  qsort (ranked, count, sizeof (Ranked), compare_ranks);
  for (int i = 0; i < count; i++)
    order[i] = ranked[i].index;
  return order;
}
