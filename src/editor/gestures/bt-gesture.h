/* A gesture is what happens between a press and its release. Each kind has a file of its own. */
#pragma once

#include "gestures/bt-pick.h"
#include "gestures/bt-pointer-controller.h"

typedef struct BtGesture BtGesture;

/* The first member of each kind's own struct. Any function may be NULL. */
struct BtGesture {
  BtEditor *editor;
  BtPointerEvent press;
  void (*begin_drag) (BtGesture *gesture);
  void (*drag) (BtGesture *gesture, const BtPointerEvent *pointer);
  void (*end_drag) (BtGesture *gesture);
  void (*click) (BtGesture *gesture); /* released without a drag */
  void (*clear) (BtGesture *gesture);
};

/* Shows a number beside the pointer until the gesture ends. */
void bt_gesture_caption (const BtGesture *gesture, double number, const char *suffix);

/* On a node or a curve: selects, inserts and moves. */
BtGesture *bt_gesture_move (BtEditor *editor, const BtPointerEvent *press, BtPick pick);

/* On a tangent or curvature handle. */
BtGesture *bt_gesture_pin (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

BtGesture *bt_gesture_offset (BtEditor *editor, const BtPointerEvent *press);
BtGesture *bt_gesture_control (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);
BtGesture *bt_gesture_transform (BtEditor *editor, const BtPointerEvent *press, BtHandle handle);

/* On a backdrop that is not locked; NULL anywhere else. */
BtGesture *bt_gesture_reference_image (BtEditor *editor, const BtPointerEvent *press);

/* One of the two clicks that mark a known distance on the backdrop. */
BtGesture *bt_gesture_measure (BtEditor *editor, const BtPointerEvent *press);
BtGesture *bt_gesture_pencil (BtEditor *editor, const BtPointerEvent *press);

/* On empty canvas: a click adds a node and a drag selects. */
BtGesture *bt_gesture_background (BtEditor *editor, const BtPointerEvent *press);

/* The `click` of any gesture whose click should add a node. */
void bt_gesture_add_node (BtGesture *gesture);

/* Where a click would add it. */
BtVec bt_point_to_add (BtEditor *editor, const BtPointerEvent *pointer);
