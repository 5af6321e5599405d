/* The handles of a frame. Drawing and picking share this one list. */
#pragma once

#include "canvas/bt-frame.h"
#include "canvas/bt-handle.h"

#define BT_SCALE_HANDLES 8

/* Where a scale handle is on the box: -1, 0 or 1 in each coordinate, with y pointing up. */
BtVec bt_scale_handle_side (int index);

/* An array of BtHandle, empty if the active curve is missing, hidden or locked. Free it with
 * g_array_unref(). */
GArray *bt_frame_handles (const BtFrame *frame);

/* Where the offset handle hangs from a curve, which must have a segment; in document units. The
 * tangent is turned to point along positive offsets. */
BtPose bt_offset_handle_base (const BtOutline *outline);

/* The box round several selected nodes, in pixels; or an empty one. */
BtBox bt_frame_selection_box (const BtFrame *frame);
