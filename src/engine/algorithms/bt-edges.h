#pragma once

#include "algorithms/bt-solution.h"
#include "measure/bt-measure.h"

/* Where nodes lie along a solved curve, and its edges from corner to corner. Lengths are in the
 * caller's unit, and arc lengths count from the start of the path. */

typedef struct {
  int node;     /* the corner at its start, or else the first node */
  double start; /* an arc length */
  double length;
} BtEdge;

/* Whether an edge starts at a node: a corner, or the start of an open curve. */
bool bt_node_starts_edge (const BtSolveInput *input, int node);

/* That of the node itself or, if the curve does not pass through it, of the nearest point beside
 * it. The path must have a segment. */
double bt_node_arc_length (const BtSolveInput *input, int node, const BtPath *path,
                           const BtMeasures *measures);

/* In order of their nodes. A curve without corners is one edge, and one without segments none.
 * Returns an array of BtEdge; free it with g_array_unref(). */
GArray *bt_edges_new (const BtSolveInput *input, const BtPath *path, const BtMeasures *measures);

/* The index of the edge that leaves a node or passes it, and of the one at an arc length. There
 * must be an edge. */
int bt_edges_find_node (const GArray *edges, int node);
int bt_edges_find_arc_length (const GArray *edges, double arc_length);

static inline BtEdge
bt_edges_at (const GArray *edges, int index)
{
  return g_array_index (edges, BtEdge, index);
}
