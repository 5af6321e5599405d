/* One connected path of a drawing, with its warnings and measures: a curve, or a loop of its rings.
 * It never changes once it is made, so any thread may make, read and release one. */
#pragma once

#include "model/bt-curve.h"
#include "solved/bt-warning.h"

#define BT_NO_RING (-1)

typedef struct {
  const BtCurve *curve; /* that it is, or comes from; a link's has a stand-in with nodes */
  const BtSolution *solution;
  const BtPath *path; /* the solution's */
  const BtMeasures *measures;
  BtPathIndex *index;   /* use bt_outline_index() */
  BtFeatures *features; /* use bt_outline_features() */
  GArray *edges;        /* use bt_outline_edges() */
  int ring_count;       /* the most rings that it is to have */
  int ring;             /* that it is a loop of, counted from 0; or BT_NO_RING */
  double distance;      /* of that ring, signed */
  int group;            /* of a link's: those of one number are one shape. They count from 0 */
  bool is_given;        /* its curve's nodes only mark places on the path, and would not give it */
  bool is_incremental;  /* it is the full result only up to rounding; see bt-incremental.h */
} BtOutline;

typedef enum {
  BT_QUALITY_FULL,
  BT_QUALITY_DRAFT, /* a draft of whatever could take longer than a frame */
  BT_QUALITY_ROUGH, /* the same with regions true only to a fraction of a pixel, for a drag */
} BtQuality;

/* It cannot fail: a curve that cannot be built has no segments, and a warning. `progress` may be
 * NULL; after a cancel the result is of no use. Unref it. */
BtOutline *bt_outline_new (const BtCurve *curve, BtQuality quality, BtProgress *progress);

/* The same, but quicker where the curve is like `earlier`, which may be NULL. */
BtOutline *bt_outline_new_after (const BtCurve *curve, BtQuality quality, const BtOutline *earlier,
                                 BtProgress *progress);

/* Each takes over a path whose segments have their origins. The first is a link's. */
BtOutline *bt_outline_new_linked (const BtCurve *stand_in, BtPath *path);
BtOutline *bt_outline_new_loop (const BtCurve *curve, BtPath *path, int ring, double distance);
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

static inline BtEnclosure
bt_outline_enclosure (const BtOutline *outline)
{
  return (BtEnclosure) { outline->path, outline->measures->bounds, outline->measures->area };
}

/* 1 if positive offsets lie to its left, and -1 if to its right. */
static inline double
bt_outline_outward (const BtOutline *outline, bool is_hole)
{
  return (outline->measures->area <= 0) != is_hole ? 1 : -1;
}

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
