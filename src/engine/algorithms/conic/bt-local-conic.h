/* The conic through the nodes round one vertex, and how plausible it is that a designer meant
 * it. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Which vertices of a chain fix each conic. */
typedef struct {
  const BtChain *chain;
  int radius;        /* vertices on either side of the centre: 2 for a conic, 1 for a circle */
  bool covers_chain; /* it holds all vertices, so that there is only one conic */
} BtStencil;

/* What the conic centred on one vertex says of the curve there. */
typedef struct {
  BtPose poses[3];     /* at the vertex before the centre, the centre, and the next */
  double plausibility; /* from 0 to 1, continuous in the nodes; at 0 the poses mean nothing */
} BtLocalConic;

/* Fills in `local` for a centre vertex. `circles` holds bt_chain_circle_curvature() for every
 * vertex. The plausibility is 0 where the stencil does not fit. */
void bt_local_conic_estimate (const BtStencil *stencil, const double *circles, int centre,
                              BtLocalConic *local);

/* 1 if a pose at vertex i runs the way of the chords beside it and bends toward them. It fades
 * to 0 as the tangent turns back against a chord, and is 0 if the pose bends away. */
double bt_pose_plausibility (const BtChain *chain, int i, const BtPose *pose);

/* Whether the stencil can be centred on vertex i without passing an open end. */
static inline bool
bt_stencil_fits (const BtStencil *stencil, int i)
{
  return stencil->chain->cyclic ||
         (i >= stencil->radius && i < stencil->chain->count - stencil->radius);
}
