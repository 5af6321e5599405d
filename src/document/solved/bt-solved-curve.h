/* A curve with its segments, warnings and measures. It never changes once it is made, so any thread
 * may make, read and release one. */
#pragma once

#include "algorithms/bt-edges.h"
#include "geometry/bt-box-tree.h"
#include "measure/bt-features.h"
#include "measure/bt-nearest.h"
#include "model/bt-curve.h"

typedef struct {
  const BtCurve *curve;
  const BtSolution *solution;
  const BtMeasures *measures;
  BtPathIndex *index;   /* use bt_solved_curve_index() */
  BtFeatures *features; /* use bt_solved_curve_features() */
  GArray *edges;        /* use bt_solved_curve_edges() */
  int ring_count;       /* the most rings that it is to have */
  bool is_incremental;  /* it is the full result only up to rounding; see bt-incremental.h */
} BtSolvedCurve;

typedef enum {
  BT_QUALITY_FULL,
  BT_QUALITY_DRAFT, /* a draft of whatever could take longer than a frame */
} BtQuality;

/* It cannot fail: a curve that cannot be built has no segments, and a warning. `progress` may be
 * NULL; after a cancel the result is of no use. Unref it. */
BtSolvedCurve *bt_solved_curve_new (const BtCurve *curve, BtQuality quality, BtProgress *progress);

/* The same, but quicker where the curve is like `earlier`, which may be NULL. */
BtSolvedCurve *bt_solved_curve_new_after (const BtCurve *curve, BtQuality quality,
                                          const BtSolvedCurve *earlier, BtProgress *progress);
BtSolvedCurve *bt_solved_curve_ref (const BtSolvedCurve *solved);
void bt_solved_curve_unref (BtSolvedCurve *solved);

/* Each is made when first asked for, and belongs to the solved curve. */
const BtPathIndex *bt_solved_curve_index (const BtSolvedCurve *solved);
const BtFeatures *bt_solved_curve_features (const BtSolvedCurve *solved);
const GArray *bt_solved_curve_edges (const BtSolvedCurve *solved); /* of BtEdge */

/* These need a segment. The first gives where a node lies along the curve, as in bt-edges.h, and
 * the second a notch, whose node must be there. That may be beyond the curve's ends, which the
 * third allows for. */
double bt_solved_curve_node_arc_length (const BtSolvedCurve *solved, int node);
double bt_solved_curve_notch_arc_length (const BtSolvedCurve *solved, int notch);
BtPose bt_solved_curve_pose_along (const BtSolvedCurve *solved, double arc_length);

/* Sets `pose` to that of the curve on one side of a node, as it would be without a fillet there.
 * False, with `pose` unchanged, if no segment stands for that side. */
bool bt_solved_curve_pose_beside (const BtSolvedCurve *solved, int node, BtSide side, BtPose *pose);

/* The same on the side that leaves it, or else at the end of an open curve. */
bool bt_solved_curve_pose_at_node (const BtSolvedCurve *solved, int node, BtPose *pose);

/* The continuity at a segment's start, but G² where a break is no news: at a sharp corner, or while
 * there are too few nodes. */
BtContinuity bt_solved_curve_marked_joint (const BtSolvedCurve *solved, int segment);

/* A tree of the bounds of an array of BtSolvedCurve. Free it with bt_box_tree_free(). */
BtBoxTree *bt_solved_curves_tree (const GPtrArray *curves);

static inline const BtPath *
bt_solved_curve_path (const BtSolvedCurve *solved)
{
  return solved->solution->path;
}

/* Whether it is visible, and has segments. */
static inline bool
bt_solved_curve_is_drawn (const BtSolvedCurve *solved)
{
  return !solved->curve->hidden && solved->measures->count > 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSolvedCurve, bt_solved_curve_unref)
