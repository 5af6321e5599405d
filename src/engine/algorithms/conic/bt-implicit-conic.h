/* The circle through three vertices of a chain, or the conic through five, as an equation. The
 * functions are inline because they run for every vertex of every solve. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* xx x² + xy x y + yy y² + linear · (x, y) = 0, in the local coordinates of a centre vertex. */
typedef struct {
  double xx, xy, yy;
  BtVec linear;
} BtImplicitConic;

/* Vertex i in local coordinates: about the centre, and in units of its chord, so that precision
 * does not depend on the drawing's position or scale. */
static inline BtVec
bt_implicit_conic_local_point (const BtChain *chain, int centre, int i)
{
  const BtVertex *origin = bt_chain_vertex (chain, centre);

  return bt_scale (bt_sub (bt_chain_vertex (chain, i)->pose.point, origin->pose.point),
                   1 / origin->length);
}

/* Adds `factor` times the product of the lines ab and cd, less its constant term. */
static inline void
bt_implicit_conic_add_lines (BtImplicitConic *conic, BtVec a, BtVec b, BtVec c, BtVec d,
                             double factor)
{
  BtVec m = bt_scale (bt_left_perp (bt_sub (b, a)), factor);
  BtVec n = bt_left_perp (bt_sub (d, c));

  conic->xx += m.x * n.x;
  conic->xy += m.x * n.y + m.y * n.x;
  conic->yy += m.y * n.y;
  conic->linear = bt_add_scaled (bt_add_scaled (conic->linear, m, bt_cross (c, d)), n,
                                 factor * bt_cross (a, b));
}

/* Through the centre and `radius` vertices on either side: 1 gives a circle and 2 a general
 * conic. It degenerates into lines if three of them are in line. */
static inline BtImplicitConic
bt_implicit_conic_through (const BtChain *chain, int centre, int radius)
{
  BtVec b = bt_implicit_conic_local_point (chain, centre, centre - 1);
  BtVec c = bt_implicit_conic_local_point (chain, centre, centre + 1);

  if (radius == 1) {
    BtVec linear = bt_left_perp (bt_add_scaled (bt_scale (c, bt_dot (b, b)), b, -bt_dot (c, c)));

    return (BtImplicitConic) { bt_cross (b, c), 0, bt_cross (b, c), linear };
  }

  /* The conics through a, b, c and d are the pencil λ (ab)(cd) + μ (bc)(da), where (ab) is the
   * equation of the line through a and b. These λ and μ cancel the constant terms, which puts the
   * origin on it too. */
  BtVec a = bt_implicit_conic_local_point (chain, centre, centre - 2);
  BtVec d = bt_implicit_conic_local_point (chain, centre, centre + 2);
  BtImplicitConic conic = { 0 };

  bt_implicit_conic_add_lines (&conic, a, b, c, d, bt_cross (b, c) * bt_cross (d, a));
  bt_implicit_conic_add_lines (&conic, b, c, d, a, -bt_cross (a, b) * bt_cross (c, d));
  return conic;
}

/* The pose at vertex i, which must be on the conic, travelled so that it turns the way that the
 * chain does at the centre. For an equation F = 0 the tangent t is normal to ∇F, and the
 * curvature is tᵀ H t / |∇F| with H the Hessian. Not finite where ∇F is zero. */
static inline BtPose
bt_implicit_conic_pose (const BtChain *chain, const BtImplicitConic *conic, int centre, int i)
{
  const BtVertex *origin = bt_chain_vertex (chain, centre);
  BtVec p = bt_implicit_conic_local_point (chain, centre, i);
  BtVec gradient = bt_add (conic->linear, bt_vec (2 * conic->xx * p.x + conic->xy * p.y,
                                                  conic->xy * p.x + 2 * conic->yy * p.y));
  double inverse = 1 / bt_norm (gradient);
  BtVec t = bt_scale (bt_left_perp (gradient), inverse);
  double curvature = 2 * (conic->xx * t.x * t.x + conic->xy * t.x * t.y + conic->yy * t.y * t.y) *
                     inverse / origin->length;
  double sign = curvature * origin->turn > 0 ? 1 : -1;

  return (BtPose) { bt_chain_vertex (chain, i)->pose.point, bt_scale (t, sign), curvature * sign };
}
