/* The things besides nodes that can be dragged. Drawing and picking share this one list. */
#pragma once

#include "canvas/bt-frame.h"

#define BT_SCALE_HANDLES 8

typedef enum {
  BT_HANDLE_TANGENT, /* of the selected node's pin, as is the next */
  BT_HANDLE_CURVATURE,
  BT_HANDLE_CONTROL, /* of a fit */
  BT_HANDLE_SCALE,   /* of the selection, as is the next */
  BT_HANDLE_ROTATE,
  BT_HANDLE_OFFSET, /* the distance of the first ring */
} BtHandleKind;

/* The index of a control point's handle is that of the point. A pin's is 1 ahead or to the right,
 * and -1 the other way. Those that scale count anticlockwise round the box from its right side, so
 * the odd ones are corners. */
typedef struct {
  BtHandleKind kind;
  BtVec pixel;  /* where it is */
  BtVec anchor; /* the pixel that it turns or scales about, or hangs from */
  int index;
  bool is_set; /* the designer has taken hold of what it controls */
} BtHandle;

/* Where a scale handle is on the box: -1, 0 or 1 in each coordinate, with y pointing up. */
BtVec bt_scale_handle_side (int index);

/* An array of BtHandle, empty if the active curve is missing, hidden or locked. Free it with
 * g_array_unref(). */
GArray *bt_frame_handles (const BtFrame *frame);

/* Where the offset handle hangs from a curve, which must have a segment; in document units. The
 * tangent is turned to point along positive offsets. */
BtPose bt_offset_handle_base (const BtSolvedCurve *solved);

/* The curvature, per document unit, that the active curve's curvature handle means when it is so
 * many pixels to the right of travel. There must be an active curve. */
double bt_handle_curvature (const BtFrame *frame, double pixels);
