/* Length, area, bounds and continuity, measured on segments and never assumed. */
#pragma once

#include "measure/bt-integrals.h"
#include "measure/bt-joint.h"

typedef struct {
  int count;              /* of segments */
  double *arc_lengths;    /* the length up to each segment, and last the whole */
  BtIntegrals *integrals; /* of each segment */
  guint8 *joints;         /* the BtContinuity at each segment's start */
  double length;
  double area; /* positive counter-clockwise; 0 when open */
  double turning;
  BtBox bounds;            /* exact */
  BtContinuity continuity; /* of the weakest joint that is no corner */
} BtMeasures;

BtMeasures *bt_measures_new (const BtPath *path);
/* The same, but quicker where the path is like one that has been measured. */
BtMeasures *bt_measures_new_after (const BtPath *path, const BtPath *old_path,
                                   const BtMeasures *old);
void bt_measures_free (BtMeasures *measures);

/* From a place to the length of curve before it, and back. */
double bt_measures_arc_length (const BtMeasures *measures, const BtPath *path,
                               BtPathLocation location);
BtPathLocation bt_measures_locate (const BtMeasures *measures, const BtPath *path,
                                   double arc_length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMeasures, bt_measures_free)
