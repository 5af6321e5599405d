/* Editable curves from the loops of an offset or a combination. */
#pragma once

#include "solved/bt-outline.h"

/* Makes curves that take after some others. */
typedef struct {
  const GPtrArray *sources; /* of BtOutline; the first lends its method */
  double tolerance;
  BtProgress *progress; /* or NULL; after a cancel the results are of no use */
  double deviation;     /* the greatest so far, from a curve to its loop */
  bool was_transcribed; /* the last is no copy */
  BtPath *nodes;        /* private: each of the sources' nodes, as a segment */
  BtPathIndex *index;
} BtLoopCurves;

/* The sources must outlive it. Clear it with bt_loop_curves_clear(). */
BtLoopCurves bt_loop_curves_like (const GPtrArray *sources, double tolerance, BtProgress *progress);
void bt_loop_curves_clear (BtLoopCurves *maker);

/* A conic spline along a flat path, with the sources' own nodes where it passes through them. If
 * the path is all of a conic source, it is a copy of that, without its offsets and part. Unref it.
 */
BtCurve *bt_loop_curves_make (BtLoopCurves *maker, const BtPath *loop, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtLoopCurves, bt_loop_curves_clear)
