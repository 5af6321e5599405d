#include "measure/bt-winding.h"

/* By then a fragment is as short as a parameter can tell. */
#define MAX_DEPTH 50

/* A fragment counts as its chord does, once the point is outside its control box. The ends are
 * handed down, so that neighbours agree on them to the last bit. */
static int
crossings (const BtSegment *segment, BtVec from, BtVec to, BtVec point, int depth)
{
  if (depth == MAX_DEPTH || !bt_box_contains (bt_segment_control_box (segment), point) ||
      bt_segment_is_straight (segment))
    return bt_chord_winding (from, to, point);

  BtSegment first = bt_segment_subsegment (segment, 0, 0.5);
  BtSegment second = bt_segment_subsegment (segment, 0.5, 1);
  BtVec middle = bt_segment_end (&first);

  return crossings (&first, from, middle, point, depth + 1) +
         crossings (&second, middle, to, point, depth + 1);
}

int
bt_path_winding (const BtPath *path, BtVec point)
{
  int count = bt_path_segment_count (path);
  int winding = 0;

  for (int i = 0; i < count; i++) {
    BtVec from = bt_path_control_polygon (path, i).at[0].point;
    BtVec to = bt_path_control_polygon (path, (i + 1) % count).at[0].point;

    if (bt_box_contains (bt_path_segment_control_box (path, i), point)) {
      BtSegment segment = bt_path_segment (path, i);

      winding += crossings (&segment, from, to, point, 0);
    } else {
      winding += bt_chord_winding (from, to, point);
    }
  }
  return winding;
}
