/* How smoothly two segments meet. */
#pragma once

#include "geometry/bt-path.h"

/* Geometric continuity, in rising order. */
typedef enum {
  BT_G0, /* only the points meet */
  BT_G1, /* the tangents agree too */
  BT_G2  /* and the curvatures */
} BtContinuity;

typedef struct {
  BtContinuity continuity;
  double kink;                              /* the angle between the tangents, in radians */
  double curvature_before, curvature_after; /* as in BtPose */
} BtJoint;

/* Compares the end of `before` with the start of `after`, in space and allowing for rounding.
 * That the points meet is assumed. */
BtJoint bt_joint_between (const BtSegment *before, const BtSegment *after);

/* The joint at the start of a segment. An open path's start counts as G². */
BtJoint bt_path_joint (const BtPath *path, int segment);
