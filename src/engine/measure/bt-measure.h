/* Length, area, bounds and continuity, measured on segments and never assumed. Lengths are in
 * the caller's unit. */
#pragma once

#include "measure/bt-integrals.h"
#include "measure/bt-joint.h"

/* It owns its arrays, and does not refer to the path. */
typedef struct {
  int count;               /* of segments */
  double *arc_lengths;     /* the length up to each segment, and last the whole */
  BtIntegrals *integrals;  /* of each segment */
  guint8 *joints;          /* the BtContinuity at each segment's start */
  double length;           /* in space */
  double area;             /* positive counter-clockwise; 0 when open */
  double turning;          /* the integral of |curvature|, in radians */
  BtBox bounds;            /* of the curve itself, not its control points */
  BtContinuity continuity; /* of the weakest joint that is no corner */
} BtMeasures;

/* The path may be empty. Free it with bt_measures_free(). */
BtMeasures *bt_measures_new (const BtPath *path);

/* The same, but reuses from `old`, the measures of `old_path`, those of the segments that have
 * not changed. Both may be NULL. */
BtMeasures *bt_measures_new_after (const BtPath *path, const BtPath *old_path,
                                   const BtMeasures *old);

/* Likewise those of the same path, moved by `shift`. */
BtMeasures *bt_measures_shifted (const BtMeasures *measures, BtVec shift);
void bt_measures_free (BtMeasures *measures);

/* The length of the path before a location. `measures` must be the path's. */
double bt_measures_arc_length (const BtMeasures *measures, const BtPath *path,
                               BtPathLocation location);

/* The inverse; an arc length beyond an end gives that end. The path must have a segment. */
BtPathLocation bt_measures_locate (const BtMeasures *measures, const BtPath *path,
                                   double arc_length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMeasures, bt_measures_free)
