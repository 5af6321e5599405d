/* The locations on a curve that a designer looks for, seen from above. */
#pragma once

#include "measure/bt-measure.h"

typedef struct {
  GArray *inflections;       /* of BtPathLocation: where curvature changes sign */
  GArray *peaks;             /* of BtPathLocation: the clear local maxima of |curvature| */
  BtPathLocation tightest;   /* where |curvature| is greatest */
  double greatest_curvature; /* |curvature| there; 0 if the curve is straight */
} BtFeatures;

/* `measures` must be the path's. Features are found by sampling, more coarsely on a long path,
 * so two that are very close may be missed. Free it with bt_features_free(). */
BtFeatures *bt_features_new (const BtPath *path, const BtMeasures *measures);
void bt_features_free (BtFeatures *features);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFeatures, bt_features_free)
