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
  const BtDocument *base; /* as `begin_drag` left it, for a drag to start from each time */
};

/* Clears and frees it, and leaves the commit or cancel to the caller. */
void bt_gesture_free (BtGesture *gesture);

/* Shows a number beside the pointer until the gesture ends. */
void bt_gesture_caption (const BtGesture *gesture, double number, const char *suffix);

/* The `click` of any gesture whose click should do as on empty canvas: add a node with the pen, and
 * otherwise deselect. */
void bt_gesture_click_through (BtGesture *gesture);

/* Selects all of a curve's part, or with Ctrl that curve alone. Shift adds it to the selection,
 * which is the active part if no node is selected. */
void bt_gesture_select_part (const BtGesture *gesture, int curve);

/* Where in the plane of the view the pointer is, without snapping. */
BtVec bt_point_under (BtEditor *editor, const BtPointerEvent *pointer);

/* Where in the document the pen would add a node, after snapping, which the overlay then shows. */
BtVec bt_point_to_add (BtEditor *editor, const BtPointerEvent *pointer);
