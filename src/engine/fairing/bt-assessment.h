/* How fair a patch is, and how near its points. The cost is the total variation of the curvature
 * plot, which is the same for all plots that only rise, plus a steep price for points near the
 * tolerance. It is that of the very curve that will be drawn. */

#pragma once

#include "fairing/bt-patch.h"
#include "geometry/bt-path.h"

typedef struct {
  double deviation; /* the greatest distance of a point, in tolerances; infinite if there is no
                       curve */
  double misfit;    /* the sum of the squares of those distances */
  double variation; /* how far the curvature plot goes up and down; 0.1 is just visible */
  double roughness; /* how unevenly it does so, in the same measure; 0 unless the patch `evens` */
  double cost;      /* of all these, as they are minimised */
} BtFairness;

typedef struct {
  BtPath *path;   /* NULL if the patch has no curve, and then so are the arrays */
  GArray *feet;   /* private */
  GArray *values; /* of double: what the cost is summed from */
  double pull;    /* private */
  BtFairness fairness;
} BtAssessment;

/* The cost of a value, near that value, as a parabola. Both are halved. */
typedef struct {
  double slope, curvature;
} BtLocalCost;

/* It also hands points that a node has slid past to its other span. Clear the result with
 * bt_assessment_clear(). */
BtAssessment bt_assess (BtPatch *patch);
void bt_assessment_clear (BtAssessment *assessment);

/* The values for a patch that differs very slightly from the assessed one; unref them. NULL if it
 * has other segments. */
GArray *bt_assessment_values_of (const BtAssessment *assessment, const BtPatch *nudged);

BtLocalCost bt_assessment_local_cost (const BtAssessment *assessment, gsize row);

/* The fairness alone of bt_assess(). */
BtFairness bt_patch_judge (BtPatch *patch);

/* Makes a span the conic that it is nearest to, with a fullness for relaxing to change. False if it
 * has a shape, can be no conic, or is too far from the middle. */
bool bt_patch_shape (BtPatch *patch, int span);

/* The least radius of curvature on the middle node's span, in tolerances. */
double bt_patch_least_radius (const BtPatch *patch);

/* In radians: by how much the curve turns on the spot at a node between two judged spans. */
double bt_patch_kink (const BtPatch *patch, int node);

/* The greatest distance of a point from each span of the whole curve, in tolerances. Free it. */
double *bt_span_deviations (const BtMeasured *measured, const GArray *stations);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtAssessment, bt_assessment_clear)
