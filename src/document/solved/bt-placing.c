#include "solved/bt-placing.h"

BtNotch *
bt_curve_add_notch_at (BtCurve *curve, const BtOutline *outline, double arc_length)
{
  const BtPath *path = outline->path;
  const GArray *edges = bt_outline_edges (outline);
  BtEdge edge = bt_edges_at (
      edges, bt_edges_find_arc_length (edges, bt_along_wrap (path, outline->measures, arc_length)));

  return bt_curve_add_notch (curve, edge.node,
                             bt_along_wrap (path, outline->measures, arc_length - edge.start));
}

void
bt_curve_take_notches (BtCurve *curve, const BtOutline *outline, const BtOutline *other,
                       double reach)
{
  for (int i = 0; i < bt_list_count (other->curve->notches); i++) {
    if (bt_curve_notch_node (other->curve, i) == BT_NO_NODE)
      continue;

    BtVec point = bt_outline_pose_along (other, bt_outline_notch_arc_length (other, i)).point;
    BtPathLocation foot = bt_path_index_nearest (bt_outline_index (outline), point, reach).location;

    if (foot.segment >= 0)
      bt_curve_add_notch_at (curve, outline,
                             bt_measures_arc_length (outline->measures, outline->path, foot));
  }
}
