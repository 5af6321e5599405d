/* A run of nodes as the conic methods see it: a polygon in the plane, with a pose to find at
 * each vertex. A method sets the poses, and then appends segments that join them.
 *
 * On a span, α is the turn from the start's tangent to the chord and β the turn from the chord
 * to the end's tangent. Both are positive where the curve bends left. Angles are in radians, and
 * lengths in the caller's unit. */
#pragma once

#include "algorithms/bt-run.h"

/* In radians: a smaller turn is rounding, and the nodes are in line. A larger limit would
 * flatten real bends; with a smaller one, rounding would choose which way a straight run bends. */
#define BT_IN_LINE 1e-12

typedef struct {
  BtPose pose; /* the node's point; the tangent and curvature are pinned, or a method's to set */
  BtVec chord; /* unit direction of the span that leaves; at an open end, of the one that arrives */
  double length;         /* of that chord; never zero */
  double turn;           /* from the chord that arrives to `chord`, in (-π, π]; 0 at an open end */
  double weight;         /* of the conic that the span must be; 0 if it is free */
  bool tangent_pinned;   /* no method may change the pose's tangent */
  bool curvature_pinned; /* likewise its curvature */
  gint8 spring;          /* 1 or -1 if the taut method may only raise, or lower, its α a little */
  bool is_skew;          /* `chord` does not point at the next vertex; see bt-close-pair.h */
} BtVertex;

typedef struct {
  const BtRun *run;   /* borrowed */
  BtVertex *vertices; /* one for each of the run's nodes */
  int count;          /* of vertices */
  int spans;          /* span i leads from vertex i to the next */
  bool cyclic;        /* the last vertex leads on to the first */
} BtChain;

/* The chain of a run of at least two nodes, three if it is cyclic, with the nodes' pins. The run
 * must outlive it. Release it with bt_chain_clear(). */
BtChain bt_chain_make (const BtRun *run);
BtChain bt_chain_copy (const BtChain *chain);
void bt_chain_clear (BtChain *chain);

/* Brings pins that only a looping or spiked curve could meet back to the nearest usable value,
 * and adds a warning for each to `solution`. */
void bt_chain_limit_pins (BtChain *chain, BtSolution *solution);

/* The signed curvature of the circle through vertex i and its neighbours; 0 if they are in line,
 * and at an open end. */
double bt_chain_circle_curvature (const BtChain *chain, int i);

/* The index wraps round, even in an open chain. */
static inline const BtVertex *
bt_chain_vertex (const BtChain *chain, int i)
{
  return &chain->vertices[bt_wrap (i, chain->count)];
}

/* Whether vertex i is the first or last of an open chain. */
static inline bool
bt_chain_is_end (const BtChain *chain, int i)
{
  return !chain->cyclic && (i == 0 || i == chain->count - 1);
}

/* The α of the span that leaves a vertex, taken within π of the bisector's, which is half the
 * turn. At the last vertex of an open chain it is -β of the span that arrives. */
static inline double
bt_vertex_alpha (const BtVertex *vertex)
{
  return vertex->turn / 2 +
         remainder (bt_signed_angle (vertex->pose.tangent, vertex->chord) - vertex->turn / 2,
                    2 * G_PI);
}

/* The α, and the β, of a circular arc of this curvature on a chord: at most a quarter turn. */
static inline double
bt_arc_angle (double curvature, double chord)
{
  return asin (CLAMP (curvature * chord / 2, -1, 1));
}

/* The angle, or 0 if it is only rounding. */
static inline double
bt_without_rounding (double angle)
{
  return fabs (angle) < BT_IN_LINE ? 0 : angle;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtChain, bt_chain_clear)
