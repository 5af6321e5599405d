/* The places on a curve that a designer looks for, seen from above. */
#pragma once

#include "measure/bt-measure.h"

typedef struct {
  GArray *inflections; /* of BtPathLocation, as are the peaks */
  GArray *peaks;       /* of curvature, to either side */
  BtPathLocation tightest;
  double greatest_curvature; /* its size; 0 if the curve is straight */
} BtFeatures;

BtFeatures *bt_features_new (const BtPath *path, const BtMeasures *measures);
void bt_features_free (BtFeatures *features);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFeatures, bt_features_free)
