/* Any five nodes lie on a conic, but near a degenerate one its poses change wildly as a node
 * moves. Each test here is Batten's own, and is a factor that fades from 1 at its FULL limit to
 * 0 at its NONE limit. For all of them, laxer limits make more ellipses exact and the curve less
 * steady in a drag; and the nearer the two limits, the faster the curve changes between them. */

#include "algorithms/conic/bt-local-conic.h"

#include "algorithms/conic/bt-implicit-conic.h"

/* The least over the greatest curvature of the three-node circles in the stencil; the NONE limit is
 * 0. Beside a nearly straight node the conic collapses into two lines. A lone conic has no
 * neighbours to contradict it, so its limit is stricter. */
#define CURVATURE_RATIO_FULL 0.03
#define LONE_CURVATURE_RATIO_FULL 0.1

/* The shortest over the longest chord in the stencil. A very short chord fixes a tangent, which
 * the least move of its nodes turns. */
#define CHORD_RATIO_FULL 0.1
#define CHORD_RATIO_NONE 0.01

/* The conic's curvature at the centre over the three-node circle's. Far from 1, the conic does
 * something between the nodes that they do not suggest. */
#define FLAT_CURVATURE_NONE 0.08
#define FLAT_CURVATURE_FULL 0.25
#define TIGHT_CURVATURE_FULL 12.0
#define TIGHT_CURVATURE_NONE 50.0

/* Of a closed curve of just five nodes, only a fairly round ellipse can have been meant. These
 * values of roundness() are axes of about 1.5:1 and 2.4:1. */
#define ROUNDNESS_FULL 0.85
#define ROUNDNESS_NONE 0.5

/* The cosine of the angle between a tangent and a chord beside it: about 123° and 148°. Beyond
 * that the conic goes the long way round between two nodes. */
#define CHORD_COSINE_FULL (-0.55)
#define CHORD_COSINE_NONE (-0.85)

/* (2ab / (a² + b²))² for an ellipse of half-axes a and b: 1 for a circle, 0 for a parabola. */
static double
roundness (const BtImplicitConic *conic)
{
  return (4 * conic->xx * conic->yy - bt_square (conic->xy)) / bt_square (conic->xx + conic->yy);
}

/* The tests that need only the nodes, and not the conic. */
static double
spacing_plausibility (const BtStencil *stencil, const double *circles, int centre)
{
  double own = circles[centre];
  double least = 1;
  double greatest = 1;
  double shortest = bt_chain_vertex (stencil->chain, centre - stencil->radius)->length;
  double longest = shortest;

  if (own == 0)
    return 0;
  for (int i = centre - stencil->radius + 1; i < centre + stencil->radius; i++) {
    double ratio = circles[bt_wrap (i, stencil->chain->count)] / own;

    least = MIN (least, ratio);
    greatest = MAX (greatest, ratio);
    shortest = MIN (shortest, bt_chain_vertex (stencil->chain, i)->length);
    longest = MAX (longest, bt_chain_vertex (stencil->chain, i)->length);
  }
  if (stencil->radius == 1)
    return 1;
  return bt_smoothstep (least / greatest, 0,
                        stencil->covers_chain ? LONE_CURVATURE_RATIO_FULL : CURVATURE_RATIO_FULL) *
         bt_smoothstep (shortest / longest, CHORD_RATIO_NONE, CHORD_RATIO_FULL);
}

double
bt_pose_plausibility (const BtChain *chain, int i, const BtPose *pose)
{
  const BtVertex *vertex = bt_chain_vertex (chain, i);
  const BtVertex *before = bt_chain_is_end (chain, i) ? vertex : bt_chain_vertex (chain, i - 1);
  double side = !chain->cyclic && i == chain->count - 1 ? -1 : 1;
  double cosine =
      MIN (bt_dot (pose->tangent, before->chord), bt_dot (pose->tangent, vertex->chord));

  if (!(side * bt_cross (pose->tangent, vertex->chord) * pose->curvature > 0))
    return 0;
  return bt_smoothstep (cosine, CHORD_COSINE_NONE, CHORD_COSINE_FULL);
}

void
bt_local_conic_estimate (const BtStencil *stencil, const double *circles, int centre,
                         BtLocalConic *local)
{
  local->plausibility =
      bt_stencil_fits (stencil, centre) ? spacing_plausibility (stencil, circles, centre) : 0;
  if (local->plausibility == 0) {
    *local = (BtLocalConic) { 0 };
    return;
  }

  BtImplicitConic conic = bt_implicit_conic_through (stencil->chain, centre, stencil->radius);

  for (int i = 0; i < 3; i++)
    local->poses[i] = bt_implicit_conic_pose (stencil->chain, &conic, centre, centre + i - 1);
  for (int i = 0; i < 3; i++)
    local->plausibility *= bt_pose_plausibility (stencil->chain, centre + i - 1, &local->poses[i]);

  double ratio = local->poses[1].curvature / circles[centre];

  local->plausibility *= bt_smoothstep (ratio, FLAT_CURVATURE_NONE, FLAT_CURVATURE_FULL) *
                         bt_smoothstep (ratio, TIGHT_CURVATURE_NONE, TIGHT_CURVATURE_FULL);
  if (stencil->covers_chain && stencil->chain->cyclic)
    local->plausibility *= bt_smoothstep (roundness (&conic), ROUNDNESS_NONE, ROUNDNESS_FULL);
}
