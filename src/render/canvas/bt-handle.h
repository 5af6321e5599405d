/* One of the things besides nodes that can be dragged. */
#pragma once

#include "bt-engine.h"

typedef enum {
  BT_HANDLE_TANGENT, /* of the selected node's pin, as is the next */
  BT_HANDLE_CURVATURE,
  BT_HANDLE_FILLET,   /* of the selected corner */
  BT_HANDLE_WEIGHT,   /* of the selected control point of a B-spline */
  BT_HANDLE_SHOULDER, /* of a selected span, whose index it has */
  BT_HANDLE_CONTROL,  /* of a fit */
  BT_HANDLE_SCALE,    /* of the selection, as is the next */
  BT_HANDLE_ROTATE,
  BT_HANDLE_OFFSET, /* the distance of the first ring */
  BT_HANDLE_NOTCH,  /* of the active curve; its index is the notch's */
  BT_HANDLE_LINK,   /* of the active link; its index is a BtLinkHandle */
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
