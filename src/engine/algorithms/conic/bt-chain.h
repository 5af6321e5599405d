/* A run of nodes as the conic methods see it: a polygon with a pose to find at each vertex.
 *
 * On a span, α is the turn from the start's tangent to the chord and β the turn from the chord to
 * the end's tangent. Both are positive where the curve bends left. */
#pragma once

#include "algorithms/bt-run.h"

typedef struct {
  BtPose pose;
  BtVec chord; /* the direction of the span that leaves; at an open end, of the one that arrives */
  double length; /* of that chord */
  double turn;   /* from the chord that arrives to `chord` */
  bool tangent_pinned;
  bool curvature_pinned;
} BtVertex;

typedef struct {
  const BtRun *run;
  BtVertex *vertices;
  int count;
  int spans;
  bool cyclic;
} BtChain;

/* Takes the nodes' own pins. */
BtChain bt_chain_make (const BtRun *run);
void bt_chain_clear (BtChain *chain);

/* Eases pins that only a wild curve could meet, with a warning. */
void bt_chain_tame_pins (BtChain *chain, BtSolution *solution);

/* The curvature of the circle through a vertex and its neighbours. */
double bt_chain_circle_curvature (const BtChain *chain, int i);

static inline BtVertex *
bt_chain_vertex (const BtChain *chain, int i)
{
  return &chain->vertices[bt_wrap (i, chain->count)];
}

static inline bool
bt_chain_is_end (const BtChain *chain, int i)
{
  return !chain->cyclic && (i == 0 || i == chain->count - 1);
}

/* The α of the span that leaves a vertex, taken within half a circle of the bisector's. */
static inline double
bt_vertex_alpha (const BtVertex *vertex)
{
  return vertex->turn / 2 +
         remainder (bt_signed_angle (vertex->pose.tangent, vertex->chord) - vertex->turn / 2,
                    2 * G_PI);
}

/* The steps of the methods, a file each. */

/* Finds the poses of a spline whose curvature changes evenly, and which is exact on circles. */
void bt_chain_guide (BtChain *chain);

/* Moves the poses onto a conic where the nodes lie on one. */
void bt_chain_lean (BtChain *chain);

/* Joins each pose to the next with continuous curvature: by one conic, or by two pieces that are
 * conics wherever conics can serve. */
void bt_chain_append_fair (const BtChain *chain, BtPath *path);

/* Joins the vertices of a convex chain by one conic each. False, with a warning, if it cannot. */
bool bt_chain_append_pure (BtChain *chain, BtSolution *solution);

/* The construction of Panchuk, Myasoedova and Odinets. */
void bt_chain_append_classic (BtChain *chain, BtSolution *solution);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtChain, bt_chain_clear)
