/* The things besides nodes that can be dragged. Drawing and picking share this one list. */
#pragma once

#include "canvas/bt-frame.h"

#define BT_SCALE_HANDLES 8

typedef enum {
  BT_HANDLE_TANGENT,
  BT_HANDLE_CURVATURE,
  BT_HANDLE_CONTROL, /* of a fit */
  BT_HANDLE_SCALE,   /* of the selection, as is the next */
  BT_HANDLE_ROTATE,
  BT_HANDLE_OFFSET,
} BtHandleKind;

typedef struct {
  BtHandleKind kind;
  BtVec pixel;
  BtVec anchor; /* the pixel that it turns or scales about, or hangs from */
  int index;    /* see below */
  bool is_set;  /* the designer has taken hold of what it controls */
} BtHandle;

/* A control point's handle has its index. A pin's has 1 ahead or to the right, and -1 the other
 * way. Those that scale count round the box from its right side; the odd ones are corners. */
BtVec bt_scale_handle_side (int index);

/* An array of BtHandle. */
GArray *bt_frame_handles (const BtFrame *frame);

/* The curve's pose at one of its nodes, on the side that leaves it; false if it has none. */
bool bt_solved_curve_pose_at_node (const BtSolvedCurve *solved, int node, BtPose *pose);

/* Where the offset handle hangs from the curve. Its tangent is turned to point along positive
 * offsets. */
BtPose bt_offset_handle_base (const BtSolvedCurve *solved);

/* The curvature that a handle means when it is so many pixels to the right of travel. */
double bt_handle_curvature (const BtFrame *frame, double pixels);
