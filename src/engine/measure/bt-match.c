#include "measure/bt-match.h"

static bool
same_controls (BtControlPolygon a, BtControlPolygon b)
{
  gsize size = (a.degree + 1) * sizeof (BtControlPoint);

  return a.degree == b.degree && memcmp ((const void *) a.at, (const void *) b.at, size) == 0;
}

BtMatch *
bt_path_match (const BtPath *path, const BtPath *old)
{
  int count = bt_path_segment_count (path);
  int old_count = old ? bt_path_segment_count (old) : 0;
  BtMatch *matches = g_new (BtMatch, MAX (count, 1));

  for (int i = 0, j = 0; i < count; i++) {
    int rank = bt_path_rank (path, i);

    while (j < old_count && bt_path_rank (old, j) < rank)
      j++;
    if (j < old_count && bt_path_rank (old, j) == rank) {
      matches[i] = (BtMatch) { j, same_controls (bt_path_control_polygon (path, i),
                                                 bt_path_control_polygon (old, j)) };
      j++;
    } else {
      matches[i] = (BtMatch) { BT_NO_MATCH, false };
    }
  }
  return matches;
}

double
bt_segment_difference (const BtSegment *a, const BtSegment *b)
{
  double points = 0;
  double weights = 0;

  if (a->degree != b->degree)
    return INFINITY;
  for (int i = 0; i <= a->degree; i++) {
    BtVec gap = bt_sub (a->controls[i].point, b->controls[i].point);

    points += fabs (gap.x) + fabs (gap.y) + fabs (gap.z);
    weights += fabs (a->controls[i].weight - b->controls[i].weight);
  }
  return weights == 0 ? points : points + weights * bt_segment_polygon_length (a);
}
