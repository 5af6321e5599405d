/* Pulls a point that is being placed onto whatever it is near, and shows that in the overlay. */
#pragma once

#include "bt-editor.h"
#include "gestures/bt-pointer-event.h"

typedef struct {
  BtVec point;          /* in the document, as is the next */
  const BtVec *from;    /* where Shift measures its angle from; or NULL */
  bool moves_selection; /* so the selected nodes are no targets */
  bool is_unaligned; /* it is the next of a smooth run, in which nodes in line would make a flat */
} BtSnapRequest;

/* Returns the point in the document, as the editor's snapping and the held keys want it. */
BtVec bt_snap (BtEditor *editor, const BtPointerEvent *pointer, BtSnapRequest request);

/* The same for the point under the pointer. */
BtVec bt_snap_pointer (BtEditor *editor, const BtPointerEvent *pointer);

/* Each drops the digits that lie within a pixel, and so were never meant. */
double bt_rounded_to_pixel (const BtView *view, double length);
BtVec bt_snap_to_pixel (const BtView *view, BtVec point);

/* How near, in the document's unit, is near enough to snap. */
double bt_snap_distance (BtEditor *editor);

/* What Shift holds a drag to, in degrees. */
#define BT_ANGLE_STEP 15.0

/* The nearest step; adding zero turns -0 into 0. */
static inline double
bt_stepped_degrees (double degrees)
{
  return BT_ANGLE_STEP * round (degrees / BT_ANGLE_STEP) + 0.0;
}
