#include "algorithms/conic/bt-easing.h"

/* The most curvature, times the chord, for each radian at the span's far end. More makes the comb
 * change faster as a span straightens; less eases more spans that could be one conic. */
#define MAX_CURVATURE_RATIO 100.0
/* The share of its slack that counts as such an angle. It makes the limit rise about as fast on the
 * concave side of a straight position as on the convex side. */
#define SLACK_SHARE 0.125
/* The limit lifts as the tangent leaves the chord by this much, as at a slim ellipse's tip: a
 * distance between unit vectors, so about radians. Less makes it lift faster in a drag. */
#define WIDE_ANGLE 0.4

/* What one span allows at its end `near`. */
static inline double
limit_of (const BtVertex *start, const BtSlack *slack, const BtPose *near, const BtPose *far)
{
  BtVec near_angle = bt_sub (near->tangent, start->chord);
  double far_angle = fabs (bt_cross (far->tangent, start->chord)) + SLACK_SHARE * slack->angle;

  if (slack->is_line)
    return 0;
  return MAX_CURVATURE_RATIO * far_angle / start->length +
         fabs (near->curvature) * bt_dot (near_angle, near_angle) / bt_square (WIDE_ANGLE);
}

static inline void
ease (double *curvature, const BtVertex *vertex, double limit)
{
  if (!vertex->curvature_pinned)
    *curvature = CLAMP (*curvature, -limit, limit);
}

double *
bt_eased_curvatures (const BtChain *chain, const BtSlack *slacks)
{
  double *curvatures = g_new0 (double, chain->count);

  for (int i = 0; i < chain->count; i++)
    curvatures[i] = chain->vertices[i].pose.curvature;

  for (int span = 0; span < chain->spans; span++) {
    int next = bt_wrap (span + 1, chain->count);
    const BtVertex *start = &chain->vertices[span];
    const BtVertex *end = &chain->vertices[next];

    ease (&curvatures[span], start, limit_of (start, &slacks[span], &start->pose, &end->pose));
    ease (&curvatures[next], end, limit_of (start, &slacks[span], &end->pose, &start->pose));
  }
  return curvatures;
}
