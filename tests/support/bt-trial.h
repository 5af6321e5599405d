/* Curves for the engine's tests, which know no document. */
#pragma once

#include "bt-basics.h"

typedef struct {
  const BtAlgorithm *algorithm;
  bool closed;
  GVariant *options;
  GArray *nodes; /* of BtNode */
} Curve;

typedef struct {
  Curve *curve;
  BtSolution *solution;
  const BtPath *path;
  BtMeasures *measures;
  BtPathIndex *index;
} Solved;

/* `setup` has the algorithm, then "open" or "closed", then any options as key=value. The rest is as
 * in bt-basics.h. */
Curve *curve_of (const char *setup, const char *nodes);
Curve *random_curve (GRand *rand, Family family, const char *setup);
Curve *on_ellipse (GRand *rand, const char *setup, int count, double aspect);

/* A closed conic curve whose nodes lie evenly round the origin. */
Curve *circle_of (int count, double radius);
Curve *curve_copy (const Curve *curve);
void curve_free (Curve *curve);

void add_node (Curve *curve, BtNode node);
#define add_point(curve, point) add_node (curve, bt_node_at (point))
#define node_of(curve, index) (&g_array_index ((curve)->nodes, BtNode, index))
#define node_count(curve) ((int) (curve)->nodes->len)

/* Takes over the curve. */
Solved *solve (Curve *curve);
void solved_free (Solved *solved);

double distance_to (const Solved *solved, BtVec point);

/* Where the curve leaves a node, or else ends. */
BtPose pose_at_node (const Solved *solved, int node);

/* How far the curve moves, over how far one of its nodes is nudged. */
double gain (const Solved *solved, int node, BtVec nudge);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Curve, curve_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Solved, solved_free)
