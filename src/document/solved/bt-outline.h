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
  const BtPath *path; /* the solution's */
  const BtMeasures *measures;
  BtPathIndex *index;   /* use bt_outline_index() */
  BtFeatures *features; /* use bt_outline_features() */
  GArray *edges;        /* use bt_outline_edges() */
  int ring_count;       /* the most rings that it is to have */
  bool is_incremental;  /* it is the full result only up to rounding; see bt-incremental.h */
} BtOutline;

typedef enum {
  BT_QUALITY_FULL,
  BT_QUALITY_DRAFT, /* a draft of whatever could take longer than a frame */
} BtQuality;

/* It cannot fail: a curve that cannot be built has no segments, and a warning. `progress` may be
 * NULL; after a cancel the result is of no use. Unref it. */
BtOutline *bt_outline_new (const BtCurve *curve, BtQuality quality, BtProgress *progress);

/* The same, but quicker where the curve is like `earlier`, which may be NULL. */
BtOutline *bt_outline_new_after (const BtCurve *curve, BtQuality quality, const BtOutline *earlier,
                                 BtProgress *progress);
BtOutline *bt_outline_ref (const BtOutline *outline);
void bt_outline_unref (BtOutline *outline);

/* Each is made when first asked for, and belongs to the outline. */
const BtPathIndex *bt_outline_index (const BtOutline *outline);
const BtFeatures *bt_outline_features (const BtOutline *outline);
const GArray *bt_outline_edges (const BtOutline *outline); /* of BtEdge */

/* These need a segment. The first gives where a node lies along the curve, as in bt-edges.h, and
 * the second a notch, whose node must be there. That may be beyond the curve's ends, which the
 * third allows for. */
double bt_outline_node_arc_length (const BtOutline *outline, int node);
double bt_outline_notch_arc_length (const BtOutline *outline, int notch);
BtPose bt_outline_pose_along (const BtOutline *outline, double arc_length);

/* Sets `pose` to that of the curve on one side of a node, as it would be without a fillet there.
 * False, with `pose` unchanged, if no segment stands for that side. */
bool bt_outline_pose_beside (const BtOutline *outline, int node, BtSide side, BtPose *pose);

/* The same on the side that leaves it, or else at the end of an open curve. */
bool bt_outline_pose_at_node (const BtOutline *outline, int node, BtPose *pose);

/* The continuity at a segment's start, but G² where a break is no news: at a sharp corner, or while
 * there are too few nodes. */
BtContinuity bt_outline_marked_joint (const BtOutline *outline, int segment);

/* A tree of the bounds of an array of BtOutline. Free it with bt_box_tree_free(). */
BtBoxTree *bt_outlines_tree (const GPtrArray *curves);

/* Of an array of them. */
static inline const BtOutline *
bt_outline_at (const GPtrArray *outlines, guint index)
{
  return outlines->pdata[index];
}

/* Whether it is visible, and has segments. */
static inline bool
bt_outline_is_drawn (const BtOutline *outline)
{
  return !outline->curve->hidden && outline->measures->count > 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtOutline, bt_outline_unref)
