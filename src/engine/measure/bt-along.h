#pragma once

#include "measure/bt-measure.h"

/* Going along a path by arc length. It must have a segment, and `measures` must be its own. */

/* Round a closed path, to below its length; and to the ends of an open one. */
double bt_along_wrap (const BtPath *path, const BtMeasures *measures, double arc_length);

/* At an arc length, which is wrapped so. */
BtPose bt_along_pose (const BtPath *path, const BtMeasures *measures, double arc_length);

/* Appends to `out`, without provenance, the stretch of this length from `start` on. */
void bt_along_append (BtPath *out, const BtPath *path, const BtMeasures *measures, double start,
                      double length);
