/* The offsets of one shape, worked out. They are immutable, like the shape. */
#pragma once

#include "bt-unit.h"
#include "solved/bt-solved-curve.h"

typedef struct {
  BtPath *path;
  BtMeasures *measures;
  double distance; /* of its ring */
} BtLoop;

typedef struct {
  GPtrArray *sources; /* of BtSolvedCurve: the shape, then its islands */
  BtUnit unit;
  GArray *loops;        /* of BtLoop, the nearest ring's first */
  GPtrArray *unreached; /* of BtPath, to be filled even-odd; or NULL */
  bool is_draft;        /* what would take longer than a frame is missing or coarse */
} BtRings;

/* `shapes` are those of its document, among which its islands are. Returns `known`, which may be
 * NULL, if that will do. */
BtRings *bt_rings_new (const BtSolvedCurve *solved, const GPtrArray *solved_curves, BtUnit unit,
                       BtQuality quality, const BtRings *known, BtProgress *progress);
void bt_rings_unref (BtRings *rings);

/* For its layer or group, such as "Sole +4 mm". */
char *bt_rings_loop_name (const BtRings *rings, const BtLoop *loop);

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
