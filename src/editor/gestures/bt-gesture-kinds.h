/* The kinds of gesture, a file each. Each function starts one at a press; end it with
 * bt_gesture_free(). */
#pragma once

#include "gestures/bt-gesture.h"
#include "gestures/bt-pick.h"

/* On a node or a curve: selects, inserts and moves. On nothing, it is the pen that adds a node. */
BtGesture *bt_gesture_move (BtEditor *editor, const BtPointerEvent *press, BtPick pick);

/* On a tangent or curvature handle. */
BtGesture *bt_gesture_pin (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

/* On the handle of a fillet, a weight or a shoulder. */
BtGesture *bt_gesture_handle (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

/* On the handle of the offsets' distance. */
BtGesture *bt_gesture_offset (BtEditor *editor, const BtPointerEvent *press);

/* On one of a link's handles, and with the tool that makes pieces. */
BtGesture *bt_gesture_link (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);
BtGesture *bt_gesture_piece (BtEditor *editor, const BtPointerEvent *press);

/* On a notch's handle, or on a label. */
BtGesture *bt_gesture_marking (BtEditor *editor, const BtPointerEvent *press, BtMarking marking);

/* On a control point of a fit. */
BtGesture *bt_gesture_control (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

/* On a handle that scales or rotates the selection. */
BtGesture *bt_gesture_transform (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

/* On a reference image that is not locked; NULL anywhere else. */
BtGesture *bt_gesture_reference_image (BtEditor *editor, const BtPointerEvent *press);

/* On a ruler. */
BtGesture *bt_gesture_guide (BtEditor *editor, const BtPointerEvent *press);

/* With the measuring tool. */
BtGesture *bt_gesture_measure (BtEditor *editor, const BtPointerEvent *press);

/* A freehand stroke, which becomes a curve. */
BtGesture *bt_gesture_pencil (BtEditor *editor, const BtPointerEvent *press);

/* With the shape tool. */
BtGesture *bt_gesture_shape (BtEditor *editor, const BtPointerEvent *press);

/* On empty canvas: a click deselects and a drag selects. Within a fill, a click selects its part.
 */
BtGesture *bt_gesture_background (BtEditor *editor, const BtPointerEvent *press, BtPick pick);
