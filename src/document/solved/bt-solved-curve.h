/* One solved curve. It is immutable, and can be made on any thread. */
#pragma once

#include "measure/bt-features.h"
#include "measure/bt-nearest.h"
#include "model/bt-curve.h"

typedef struct {
  BtCurve *curve;
  BtSolution *solution;
  BtMeasures *measures;
  BtPathIndex *index;   /* use bt_shape_index() */
  BtFeatures *features; /* use bt_shape_features() */
  int ring_count;       /* the most offsets that it is to have */
  bool is_patched;      /* it is the full result only up to rounding; see bt-incremental.h */
} BtShape;

typedef enum {
  BT_QUALITY_FULL,
  BT_QUALITY_QUICK, /* a draft of whatever could take longer than a frame */
} BtQuality;

BtShape *bt_shape_new (const BtCurve *curve, BtQuality quality, BtProgress *progress);
/* The same, but quicker where the curve is like `earlier`, which may be NULL. */
BtShape *bt_shape_new_after (const BtCurve *curve, BtQuality quality, const BtShape *earlier,
                             BtProgress *progress);
BtShape *bt_shape_ref (const BtShape *shape);
void bt_shape_unref (BtShape *shape);

/* Each is made when first asked for. */
const BtPathIndex *bt_shape_index (const BtShape *shape);
const BtFeatures *bt_shape_features (const BtShape *shape);

/* The continuity at a segment's start, but G² where a break is no news: at a sharp corner, or while
 * there are too few nodes. */
BtContinuity bt_shape_marked_joint (const BtShape *shape, int segment);

static inline const BtPath *
bt_shape_path (const BtShape *shape)
{
  return shape->solution->path;
}

static inline bool
bt_shape_is_drawn (const BtShape *shape)
{
  return !shape->curve->hidden && shape->measures->count > 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtShape, bt_shape_unref)
