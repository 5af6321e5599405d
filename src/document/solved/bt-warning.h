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
  BT_WARN_NOTCH_LOST,   /* a link's outline no longer has its node */
  BT_WARN_LINK_SKIPS_OPEN, /* a combination leaves out its open sources */
  BT_WARN_LINK_FLATTENS,   /* a region is made of sources with heights */
  /* From here on, a link gives nothing, or nothing true. */
  BT_WARN_LINK_NO_SOURCE,
  BT_WARN_LINK_FLOODS,
  BT_WARN_LINK_UNTRUE,
  BT_WARN_LINK_OUT_OF_RANGE,
  BT_WARN_OFFSET_EMPTY,
  BT_WARN_UNION_EMPTY,
  BT_WARN_SUBTRACTION_EMPTY,
  BT_WARN_INTERSECTION_EMPTY,
  BT_WARN_PIECE_OPEN,
  BT_WARN_BETWEEN_UNLIKE,
  BT_WARN_BLEND_NO_GAP,
  BT_WARN_COUNT
};

/* Names the cause and says what to do, translated. Free it. */
char *bt_warning_message (const BtWarning *warning, BtUnit unit);

static inline bool
bt_warning_fails_link (BtWarningCode code)
{
  return code >= BT_WARN_LINK_NO_SOURCE;
}

/* Whether it only says that the designer has not finished placing nodes. */
bool bt_warning_is_hint (const BtWarning *warning);
