/* Fits any smooth plane curve by cubics that meet with a common tangent. Tolerances and errors
 * are distances, in the caller's unit. */
#pragma once

#include "geometry/bt-path.h"

/* Gives the point and unit tangent of `curve` at t; the curvature is not used. */
typedef BtPose (*BtCurveFunc) (gconstpointer curve, double t);

/* Appends cubics for the parameters from `from` up to `to`, and returns the largest error that
 * it sampled. That exceeds `tolerance` where the curve is not smooth, or the tolerance is below
 * rounding. The first cubic gets `provenance`; the rest get it without the corner. */
double bt_fit_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, double from, double to,
                      double tolerance, BtProvenance provenance);

/* The same without provenance, for a curve of `count` smooth parts: `starts` has the parameter at
 * which each begins, and last the end. It looks at every part, takes longer to find fewer cubics,
 * and makes them about equally long where it can. */
void bt_fit_few_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, const double *starts,
                        int count, double tolerance);

/* Appends a segment of the xy plane as a line or as polynomial cubics, without provenance:
 * exactly where it can, and otherwise within `tolerance`. */
void bt_append_as_cubics (BtPath *out, const BtSegment *segment, double tolerance);
