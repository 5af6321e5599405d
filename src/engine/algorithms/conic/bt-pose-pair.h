/* Two poses in the plane that are to be joined, and the conic that comes nearest to doing so.
 *
 * Take a chord L, and α and β as in bt-chain.h. The tangents meet at an apex, making a triangle of
 * area S with legs a and b. The conic on it with weights 1, q, 1 has end curvatures κ₀ and κ₁, as
 * in Panchuk, Myasoedova and Odinets (see bt-classic.h):
 *
 *   a = L sin β / sin (α + β),   κ₀ = S / (q² a³),
 *   b = L sin α / sin (α + β),   κ₁ = S / (q² b³).
 *
 * The quotient and the product of the curvatures give
 *
 *   κ₁ / κ₀ = (sin β / sin α)³,
 *   q = sin (α + β) / √(2 L √(κ₀ κ₁) √(sin α sin β)).
 *
 * The first is the condition for one conic to join the poses. Where it fails, the second still
 * gives the nearest conic: the one with the same tangents and geometric mean of the curvatures.
 *
 * The functions are inline because they run several times for every span of every solve. */
#pragma once

#include "algorithms/conic/bt-slack.h"
#include "geometry/bt-segment.h"

/* The suitability is a product of factors, each fading from 1 at its FULL limit to 0 at its NONE
 * limit. Laxer limits give more conics and fewer bridges, but a less fair curve; the nearer the
 * two limits, the faster the curve changes between them in a drag. */

/* The misfit, |ξ - 1| / (ξ + 1). */
#define BT_MISFIT_FULL 0.1
#define BT_MISFIT_NONE 0.33
/* A hyperbola of large q hugs its legs, and does all its turning near the apex. */
#define BT_HIGH_Q_FULL 2.0
#define BT_HIGH_Q_NONE 4.0
/* An arc of over half a turn has a negative q; at -2/3 a bridge's weights would be zero. */
#define BT_LOW_Q_FULL (-0.55)
#define BT_LOW_Q_NONE (-0.65)
/* The mean end curvature over that of a circular arc with the same chord and mean sine. Where it
 * is large, an ellipse hugs its chord and does all its turning at the ends. */
#define BT_END_CURVATURE_FULL 8.0
#define BT_END_CURVATURE_NONE 24.0

/* The taut method's limits on the misfit. Conics always bend the right way, so it takes them
 * wherever they are not absurd. */
#define BT_TAUT_MISFIT_FULL 0.5
#define BT_TAUT_MISFIT_NONE 0.9
/* At this much slack, over sin α + sin β, it is back at the fair method's limits. More leaves a
 * bump in the comb beside an inflection; less lets bridges inflect where they should not. */
#define BT_TAUT_MAX_SLACK 0.5

/* The last four fields are 0 unless both angles and both curvatures have the same sign. */
typedef struct {
  const BtPose *start, *end; /* borrowed */
  const BtSlack *slack; /* of the taut span that it is, or is part of; NULL for the fair method */
  BtVec chord;          /* of unit length */
  double length;        /* of the chord */
  double sin_alpha, sin_beta;
  double ratio;       /* ξ: κ₁ / κ₀ over what a conic would have */
  double q;           /* the middle weight of the nearest conic */
  double speed;       /* × |sin β| is that conic's speed at the start, × |sin α| at the end */
  double suitability; /* how well that conic serves, from 0 to 1 */
} BtPosePair;

/* Sets the poses, whose points must differ, and the chord. Call bt_pose_pair_assess() next. */
static inline void
bt_pose_pair_init (BtPosePair *pair, const BtPose *start, const BtPose *end, const BtSlack *slack)
{
  BtVec offset = bt_sub (end->point, start->point);

  pair->start = start;
  pair->end = end;
  pair->slack = slack;
  pair->length = bt_norm (offset);
  pair->chord = bt_scale (offset, 1 / pair->length);
}

/* The pair's share of its taut span's slack. */
static inline double
bt_pose_pair_slack (const BtPosePair *pair)
{
  return pair->slack->angle * pair->length / pair->slack->chord;
}

/* The step of bt_pose_pair_assess() for a pair that bends one way throughout. */
static inline void
bt_pose_pair_find_conic (BtPosePair *pair)
{
  double mean_curvature = sqrt (pair->start->curvature * pair->end->curvature);
  double mean_sine = sqrt (pair->sin_alpha * pair->sin_beta);
  double scale = 1 / sqrt (2 * mean_curvature * pair->length * mean_sine);
  double sin_turn = bt_cross (pair->start->tangent, pair->end->tangent);
  double over_circle = bt_square (mean_curvature * pair->length * scale);

  pair->ratio =
      pair->end->curvature / pair->start->curvature * bt_cube (pair->sin_alpha / pair->sin_beta);
  pair->q = (pair->sin_alpha > 0 ? sin_turn : -sin_turn) * scale;
  pair->speed = 2 * scale * pair->length;

  double misfit = fabs (pair->ratio - 1) / (pair->ratio + 1);
  double fit = bt_smoothstep (misfit, BT_MISFIT_NONE, BT_MISFIT_FULL);

  if (pair->slack) {
    BtVec change = bt_sub (pair->end->tangent, pair->start->tangent);
    double slack = bt_pose_pair_slack (pair) / fabs (pair->sin_alpha + pair->sin_beta);

    fit = bt_mix (fit, bt_smoothstep (misfit, BT_TAUT_MISFIT_NONE, BT_TAUT_MISFIT_FULL),
                  bt_smoothstep (slack, BT_TAUT_MAX_SLACK, 0));
    /* The taut law's own conic, however lopsided, counts as a circle: sin² m = |t₁ - t₀|² / 4. */
    over_circle *= 4 * pair->sin_alpha * pair->sin_beta / bt_dot (change, change);
  }
  pair->suitability = fit * bt_smoothstep (pair->q, BT_HIGH_Q_NONE, BT_HIGH_Q_FULL) *
                      bt_smoothstep (pair->q, BT_LOW_Q_NONE, BT_LOW_Q_FULL) *
                      bt_smoothstep (over_circle, BT_END_CURVATURE_NONE, BT_END_CURVATURE_FULL);
}

/* Sets all that follows from the poses' tangents and curvatures. Call it again if they change. */
static inline void
bt_pose_pair_assess (BtPosePair *pair)
{
  pair->sin_alpha = bt_cross (pair->start->tangent, pair->chord);
  pair->sin_beta = bt_cross (pair->chord, pair->end->tangent);
  if (pair->sin_alpha * pair->sin_beta > 0 && pair->sin_alpha * pair->start->curvature > 0 &&
      pair->sin_alpha * pair->end->curvature > 0)
    bt_pose_pair_find_conic (pair);
  else
    pair->ratio = pair->q = pair->speed = pair->suitability = 0;
}
