/* Fits any smooth curve by cubics that meet with a common tangent. Exports and offsets share it. */
#pragma once

#include "geometry/bt-path.h"

/* Gives the point and unit tangent at t; the curvature is not used. */
typedef BtPose (*BtCurveFunc) (gconstpointer curve, double t);

/* Appends cubics for the stretch from `from` to `to`, and returns the largest error it left. The
 * first gets `origin`; the rest get it without the corner. */
double bt_fit_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, double from, double to,
                      double tolerance, BtProvenance provenance);

/* Appends a flat segment as lines and polynomial cubics, exactly where it can. */
void bt_append_as_cubics (BtPath *out, const BtSegment *segment, double tolerance);
