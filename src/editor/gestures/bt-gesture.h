/* A gesture is what happens between a press and its release. bt-gesture-kinds.h starts them. */
#pragma once

#include "bt-editor.h"
#include "gestures/bt-pointer-event.h"

typedef struct BtGesture BtGesture;

/* The first member of each kind's own struct. Any function may be NULL. */
struct BtGesture {
  BtEditor *editor;
  BtPointerEvent press;
  void (*begin_drag) (BtGesture *gesture);
  void (*drag) (BtGesture *gesture, const BtPointerEvent *pointer);
  void (*end_drag) (BtGesture *gesture);
  void (*click) (BtGesture *gesture); /* released without a drag */
  void (*clear) (BtGesture *gesture); /* last, even after a cancel; it does not free the struct */
};

/* Clears and frees it, and leaves the commit or cancel to the caller. */
void bt_gesture_free (BtGesture *gesture);

/* Shows a number beside the pointer until the gesture ends. */
void bt_gesture_caption (const BtGesture *gesture, double number, const char *suffix);

/* The `click` of any gesture whose click should add a node. */
void bt_gesture_add_node (BtGesture *gesture);

/* Where in the document a click would add it, after snapping, which the overlay then shows. */
BtVec bt_point_to_add (BtEditor *editor, const BtPointerEvent *pointer);
