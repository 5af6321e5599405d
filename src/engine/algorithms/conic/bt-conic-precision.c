/* Five nodes in a row fix a conic, so each vertex has one centred on it. If the nodes do lie on
 * a conic, these all coincide; otherwise they differ about as much from each other as from the
 * given poses. So a vertex is blended toward its conic by the conic's plausibility, times a
 * factor that falls from 1 to 0 as the ratio
 *
 *   disagreement among the conics / their difference from the given poses
 *
 * grows. The rule is Batten's own. Every factor fades, so that nothing jumps in a drag. */

#include "algorithms/conic/bt-conic-precision.h"

#include "algorithms/conic/bt-implicit-conic.h"
#include "algorithms/conic/bt-local-conic.h"

/* The ratio above at which the weight has fallen to 0. A larger one follows conics that agree
 * only by chance, which is less fair; a smaller one makes the curve change faster as a node
 * leaves a conic. */
#define MAX_DISAGREEMENT 0.4
/* The evidence of so many vertices on either side is added to a vertex's own. Fewer agree by
 * chance more often; more spread the effect of one node further. */
#define EVIDENCE_RADIUS 2
/* With fewer nodes than this beyond those that fix a conic, chance agreement is likelier, and
 * MAX_DISAGREEMENT shrinks in proportion. */
#define ENOUGH_SPARE_NODES 3
/* In radians: a disagreement that is only rounding, and gives the full weight. Smaller, exact
 * conics would be missed; larger, the weight would ignore real differences. */
#define POSE_ROUNDING 1e-9
/* The share of a chord over which a difference in curvature is turned into an angle. More lets
 * the curvatures, which are the more sensitive to the nodes, outweigh the tangents. */
#define CURVATURE_ARM 0.125
/* Local conics are large, so only a vertex's and its two neighbours' are held at a time. */
#define WINDOW 3

/* What speaks for and against one vertex's conic. Differences are as in pose_difference(). */
typedef struct {
  double plausibility; /* the least of its own and its two neighbours' */
  double disagreement; /* how far the neighbouring conics and any pins are from it */
  double from_given;   /* how far the given poses are from it */
} Evidence;

/* All that must be kept of a local conic once its evidence is gathered. */
typedef struct {
  BtVec tangent;
  double curvature;
} Target;

/* Tangent and curvature in one figure: about the angle by which they turn the nearby curve. */
static inline double
pose_difference (const BtPose *a, const BtPose *b, double length)
{
  return bt_distance (a->tangent, b->tangent) +
         fabs (a->curvature - b->curvature) * length * CURVATURE_ARM;
}

/* How far the designer's pins among the conic's nodes are from it. */
static double
pin_disagreement (const BtStencil *stencil, int centre)
{
  double sum = 0;

  for (int i = centre - stencil->radius; i <= centre + stencil->radius; i++) {
    const BtVertex *vertex = bt_chain_vertex (stencil->chain, i);

    if (!vertex->tangent_pinned && !vertex->curvature_pinned)
      continue;

    BtImplicitConic conic = bt_implicit_conic_through (stencil->chain, centre, stencil->radius);
    BtPose on_conic = bt_implicit_conic_pose (stencil->chain, &conic, centre, i);
    BtPose pinned = on_conic;

    if (vertex->tangent_pinned)
      pinned.tangent = vertex->pose.tangent;
    if (vertex->curvature_pinned)
      pinned.curvature = vertex->pose.curvature;
    sum += pose_difference (&pinned, &on_conic, vertex->length);
  }
  return sum;
}

/* The index of a vertex's local conic in a window that slides along the chain, from vertex -1
 * on. */
static inline int
slot (int i)
{
  return (i + WINDOW) % WINDOW;
}

static Evidence
gather_evidence (const BtStencil *stencil, const BtLocalConic *window, int centre)
{
  const BtChain *chain = stencil->chain;
  const BtLocalConic *own = &window[slot (centre)];
  double length =
      (chain->vertices[centre].length + bt_chain_vertex (chain, centre - 1)->length) / 2;
  Evidence evidence = { own->plausibility };

  if (own->plausibility == 0)
    return evidence;

  evidence.disagreement = pin_disagreement (stencil, centre);
  for (int side = -1; side <= 1; side++) {
    const BtLocalConic *neighbour = &window[slot (centre + side)];
    const BtPose *given = &bt_chain_vertex (chain, centre + side)->pose;

    evidence.from_given += pose_difference (&own->poses[1 + side], given, length) / 3;
    if (side == 0 || stencil->covers_chain || !bt_stencil_fits (stencil, centre + side))
      continue;
    evidence.plausibility = MIN (evidence.plausibility, neighbour->plausibility);
    evidence.disagreement +=
        pose_difference (&own->poses[1], &neighbour->poses[1 - side], length) / 2;
  }
  return evidence;
}

static void
gather_all_evidence (const BtStencil *stencil, Evidence *evidence, Target *targets)
{
  int n = stencil->chain->count;
  g_autofree double *circles = g_new (double, n);
  BtLocalConic window[WINDOW];

  for (int i = 0; i < n; i++)
    circles[i] = bt_chain_circle_curvature (stencil->chain, i);
  bt_local_conic_estimate (stencil, circles, n - 1, &window[slot (-1)]);
  bt_local_conic_estimate (stencil, circles, 0, &window[slot (0)]);
  for (int i = 0; i < n; i++) {
    const BtPose *own = &window[slot (i)].poses[1];

    bt_local_conic_estimate (stencil, circles, bt_wrap (i + 1, n), &window[slot (i + 1)]);
    evidence[i] = gather_evidence (stencil, window, i);
    targets[i] = (Target) { own->tangent, own->curvature };
  }
}

/* From 0 to 1: how far a vertex goes toward its conic. */
static double
blend_weight (const BtStencil *stencil, const Evidence *evidence, int centre)
{
  Evidence sum = evidence[centre];

  for (int i = centre - EVIDENCE_RADIUS; i <= centre + EVIDENCE_RADIUS && sum.plausibility > 0;
       i++) {
    const Evidence *beside = &evidence[bt_wrap (i, stencil->chain->count)];

    if (i == centre || !bt_stencil_fits (stencil, i))
      continue;
    sum.plausibility = MIN (sum.plausibility, beside->plausibility);
    sum.disagreement += beside->disagreement;
    sum.from_given += beside->from_given;
  }

  double spare = MIN (stencil->chain->count - 2 * stencil->radius - 1, ENOUGH_SPARE_NODES);
  double allowed =
      stencil->covers_chain ? MAX_DISAGREEMENT : MAX_DISAGREEMENT * spare / ENOUGH_SPARE_NODES;

  return sum.plausibility * bt_smoothstep (sum.disagreement,
                                           allowed * sum.from_given + 2 * POSE_ROUNDING,
                                           POSE_ROUNDING);
}

static void
blend_vertex (BtVertex *vertex, Target target, double weight)
{
  if (!(weight > 0))
    return;
  if (!vertex->tangent_pinned)
    vertex->pose.tangent = bt_normalise (bt_lerp (vertex->pose.tangent, target.tangent, weight));
  if (!vertex->curvature_pinned)
    vertex->pose.curvature = bt_mix (vertex->pose.curvature, target.curvature, weight);
}

/* The vertices at an open end follow the last conic that passes through them. `outward` is ±1. */
static void
blend_end (BtChain *chain, const BtStencil *stencil, int centre, int outward, double weight)
{
  BtImplicitConic conic = bt_implicit_conic_through (chain, centre, stencil->radius);

  for (int step = 1; step <= stencil->radius; step++) {
    int i = centre + outward * step;
    BtPose pose = bt_implicit_conic_pose (chain, &conic, centre, i);

    blend_vertex (&chain->vertices[i], (Target) { pose.tangent, pose.curvature },
                  weight * bt_pose_plausibility (chain, i, &pose));
  }
}

void
bt_conic_precision_adjust_poses (BtChain *chain)
{
  int n = chain->count;
  int radius = n >= 5 ? 2 : 1;
  BtStencil stencil = { chain, radius, n == 2 * radius + 1 };

  if (n < 3)
    return;

  g_autofree Evidence *evidence = g_new (Evidence, n);
  g_autofree Target *targets = g_new (Target, n);

  gather_all_evidence (&stencil, evidence, targets);
  for (int i = 0; i < n; i++)
    blend_vertex (&chain->vertices[i], targets[i], blend_weight (&stencil, evidence, i));
  if (!chain->cyclic) {
    blend_end (chain, &stencil, radius, -1, blend_weight (&stencil, evidence, radius));
    blend_end (chain, &stencil, n - 1 - radius, 1,
               blend_weight (&stencil, evidence, n - 1 - radius));
  }
}
