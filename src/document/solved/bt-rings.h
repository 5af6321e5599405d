/* The offsets of one outline. Like that, they never change once they are made. */
#pragma once

#include "bt-unit.h"
#include "solved/bt-outline.h"

/* One connected path of a ring. */
typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  double distance; /* of its ring, signed, in the document's unit */
  int ring;        /* counted from 0 */
} BtLoop;

typedef struct {
  GPtrArray *sources; /* of BtOutline: the curve, the rest of its part, then its islands */
  BtUnit unit;
  GArray *loops;        /* of BtLoop, ring by ring */
  GPtrArray *unreached; /* of BtPath: what the tool leaves, to be filled even-odd; or NULL */
  GArray *drills;       /* of BtVec: the middles of the holes that are just the tool's size */
  int side;             /* 1 if all lie outward or to the left, -1 if all the other way; else 0 */
  double nearest;       /* the least distance of any ring from any edge */
  double reach;         /* every edge has a ring within this distance, unless that has vanished */
  GArray *warnings;     /* of BtWarning: the curve's own, then those of its rings */
  bool is_draft;        /* what would take longer than a frame is missing or coarse */
} BtRings;

/* `outlines` are all those of its document, among which are its part and its islands.
 * Returns `known`, which may be NULL, if that is still right and good enough. Unref the result. */
BtRings *bt_rings_new (const BtOutline *outline, const GPtrArray *outlines, BtUnit unit,
                       BtQuality quality, const BtRings *known, BtProgress *progress);
void bt_rings_unref (BtRings *rings);

/* In mm: a loop that is no larger than this is not worth going round. */
#define BT_SPECK 0.04

/* For its layer or group, such as "Sole +4 mm" or with allowances "Sole cut", in any language. Free
 * it. */
char *bt_rings_loop_name (const BtRings *rings, const BtLoop *loop);

/* 0 if `rings` is NULL. */
static inline int
bt_rings_loop_count (const BtRings *rings)
{
  return rings ? (int) rings->loops->len : 0;
}

static inline const BtLoop *
bt_rings_loop (const BtRings *rings, int index)
{
  return &g_array_index (rings->loops, BtLoop, index);
}
