/* How smoothly two segments meet. */
#pragma once

#include "geometry/bt-path.h"

typedef enum {
  BT_G0,
  BT_G1,
  BT_G2
} BtContinuity;

typedef struct {
  BtContinuity continuity;
  double kink; /* in radians */
  double curvature_before, curvature_after;
} BtJoint;

BtJoint bt_joint_between (const BtSegment *before, const BtSegment *after);

/* The joint at the start of a segment. An open path's start counts as G². */
BtJoint bt_path_joint (const BtPath *path, int segment);
