#include "algorithms/bt-edges.h"

#include "measure/bt-along.h"
#include "measure/bt-nearest.h"
#include "numeric/bt-index.h"

/* A node that is off the curve is looked for on so many segments either side of its own. */
#define SEARCHED_SEGMENTS 2

bool
bt_node_starts_edge (const BtSolveInput *input, int node)
{
  if (!input->closed && (node == 0 || node == input->count - 1))
    return node == 0;
  return input->nodes[node].corner;
}

double
bt_node_arc_length (const BtSolveInput *input, int node, const BtPath *path,
                    const BtMeasures *measures)
{
  BtVec point = input->nodes[node].point;
  int own = bt_path_find_node (path, node);
  BtFootPoint best = { .distance = INFINITY };

  if (!input->closed && (node == 0 || node == input->count - 1))
    return node == 0 ? 0 : measures->length;
  if (own < measures->count &&
      bt_vec_equal (bt_path_control_polygon (path, own).at[0].point, point))
    return measures->arc_lengths[own];
  for (int i = own - SEARCHED_SEGMENTS; i <= own + SEARCHED_SEGMENTS; i++) {
    int index = input->closed ? bt_wrap (i, measures->count) : CLAMP (i, 0, measures->count - 1);
    BtSegment segment = bt_path_segment (path, index);
    BtFootPoint foot = bt_segment_nearest (&segment, point);

    foot.location.segment = index;
    best = foot.distance < best.distance ? foot : best;
  }
  return bt_along_wrap (path, measures, bt_measures_arc_length (measures, path, best.location));
}

GArray *
bt_edges_new (const BtSolveInput *input, const BtPath *path, const BtMeasures *measures)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (BtEdge));

  for (int i = 0; i < input->count && measures->count > 0; i++) {
    bool is_last_chance = i == input->count - 1 && edges->len == 0;

    if (bt_node_starts_edge (input, i) || is_last_chance) {
      int node = bt_node_starts_edge (input, i) ? i : 0;
      BtEdge edge = { node, bt_node_arc_length (input, node, path, measures), measures->length };

      g_array_append_val (edges, edge);
    }
  }
  for (guint i = 0; i < edges->len && edges->len > 1; i++) {
    BtEdge *edge = &g_array_index (edges, BtEdge, i);
    bool ends_curve = !input->closed && i == edges->len - 1;
    double end =
        ends_curve ? measures->length : bt_edges_at (edges, (int) ((i + 1) % edges->len)).start;

    edge->length = bt_along_wrap (path, measures, end - edge->start);
  }
  return edges;
}

int
bt_edges_find_node (const GArray *edges, int node)
{
  int index = (int) edges->len - 1;

  while (index >= 0 && bt_edges_at (edges, index).node > node)
    index--;
  return bt_wrap (index, (int) edges->len);
}

int
bt_edges_find_arc_length (const GArray *edges, double arc_length)
{
  int before = -1;
  int last = 0;

  for (int i = 0; i < (int) edges->len; i++) {
    double start = bt_edges_at (edges, i).start;

    if (start <= arc_length && (before < 0 || start >= bt_edges_at (edges, before).start))
      before = i;
    if (start >= bt_edges_at (edges, last).start)
      last = i;
  }
  return before >= 0 ? before : last;
}
