/* Where the pointer is, and what the keys that are held ask for. */
#pragma once

#include "bt-engine.h"

typedef struct {
  BtVec pixel;    /* from the canvas's top left */
  bool shift;     /* extends a selection, and holds a drag to steps of angle */
  bool unsnapped; /* snapping is off for now, and a curve is selected without its part */
  bool pans;      /* it moves the view, whatever is under it */
  bool slow;      /* a drag follows only a little of its travel */
  bool on_ruler;  /* it was pressed above the canvas, or left of it */
} BtPointerEvent;
