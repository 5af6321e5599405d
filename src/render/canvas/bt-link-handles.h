/* The handles of the active link. */
#pragma once

#include "canvas/bt-frame.h"
#include "canvas/bt-handle.h"

typedef enum {
  BT_LINK_HANDLE_POINT, /* on an axis, at a centre, or within a piece */
  BT_LINK_HANDLE_ANGLE, /* turns the axis about its anchor */
  BT_LINK_HANDLE_STEP,  /* on the first copy, which would be at its anchor without a step */
  BT_LINK_HANDLE_DISTANCE,
} BtLinkHandle;

/* To an array of BtHandle. */
void bt_link_handles_add (GArray *handles, const BtFrame *frame);
