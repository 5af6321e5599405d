/* Warnings in a designer's words. bt-fix.h has the edits that mend them. */
#pragma once

#include "bt-unit.h"
#include "model/bt-curve.h"

/* Those of a curve in a document, besides the engine's. */
enum {
  BT_WARN_ASYMMETRIC = BT_WARN_ENGINE_COUNT, /* mirrored nodes, but not a mirrored curve */
  BT_WARN_TOO_MANY_RINGS,                    /* the offsets are left out */
  BT_WARN_OFFSET_TOO_FAR,                    /* likewise */
  BT_WARN_NOTHING_TO_FILL,                   /* offsets are to fill an open curve */
  BT_WARN_RING_UNTRUE,                       /* it failed its check; value: its distance */
  BT_WARN_TOOL_GOUGES,      /* a ring is too near for the tool; value: the tool's radius */
  BT_WARN_RIDGES,           /* the rings are too far apart for the tool; value: likewise */
  BT_WARN_POCKET_EMPTY,     /* its first ring has vanished; value: that ring's distance */
  BT_WARN_ALLOWANCE_UNUSED, /* no edge starts at its node, or the curve is a pocket */
  BT_WARN_NOTCH_BEYOND, /* it is further from its node than the curve goes; value: its distance */
  BT_WARN_COUNT
};

/* Names the cause and says what to do, translated. Free it. */
char *bt_warning_message (const BtWarning *warning, BtUnit unit);

/* Whether it only says that the designer has not finished placing nodes. */
bool bt_warning_is_hint (const BtWarning *warning);
