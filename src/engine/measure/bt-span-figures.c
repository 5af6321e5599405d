#include "measure/bt-span-figures.h"

BtSpanFigures
bt_span_figures (const BtPath *path, int node)
{
  BtSpanFigures span = { bt_path_find_node (path, node), .fullness = NAN };

  while (span.first + span.count < bt_path_segment_count (path) &&
         bt_path_provenance (path, span.first + span.count).node == node)
    span.count++;
  if (span.count == 0)
    return span;

  span.start = bt_path_pose (path, (BtPathLocation) { span.first, 0 });
  span.end = bt_path_pose (path, (BtPathLocation) { span.first + span.count - 1, 1 });
  span.shoulder =
      bt_path_pose (path, (BtPathLocation) { span.first + span.count / 2, span.count % 2 / 2.0 })
          .point;

  BtVec chord = bt_normalise (bt_sub (span.end.point, span.start.point));
  BtVec legs =
      bt_lines_meet (span.start.point, span.start.tangent, span.end.point, span.end.tangent);

  span.height = bt_cross (bt_sub (span.shoulder, span.start.point), chord);

  double fullness = span.height / (legs.x * bt_cross (span.start.tangent, chord));

  if (legs.x > 0 && legs.y < 0 && fullness > 0 && fullness < 1 &&
      bt_path_control_polygon (path, span.first).degree > 1)
    span.fullness = fullness;
  return span;
}
