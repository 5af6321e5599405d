/* The edge of the area that keeps a distance from some outlines, on a chosen side of each, seen
 * from above. At a distance that is a trimmed offset, and at distance 0 a union, a difference or an
 * intersection. Lengths are in the caller's unit.
 *
 * GEOS cuts the plane into faces along polylines of the raw offsets (bt-raw-ring.h, bt-faces.h).
 * One probe against the true curves tells whether a face belongs to the area, so its edge is closed
 * whatever the input. That edge is traced back to the curves (bt-slices.h), its corners are moved
 * to the true crossings (bt-junctions.h), and the result is fitted and checked (bt-loops.h). */
#pragma once

#include "algorithms/bt-solution.h"

/* Closed paths, in which every other layer is inside; or one open path. */
typedef struct {
  const BtPath *const *paths;
  int count;
  bool inward;     /* the area lies inside them, or to the right of the open path */
  bool by_winding; /* inside is where they go round counter-clockwise more often than clockwise */
} BtOperand;

typedef struct {
  const BtOperand *operands; /* an open path must be the only one, unless there is a seed */
  int operand_count;
  double max_distance;  /* of the farthest ring; 0 or more */
  double tolerance;     /* how far a ring may be from the true offset */
  bool mitred;          /* outer corners come to a point where there is room, instead of an arc */
  BtProgress *progress; /* or NULL; only asked whether the work is cancelled */
  const BtVec *seed;    /* if not NULL, the area is what lies round this point between the paths */
} BtOffsetInput;

/* What becomes of a place that is exactly twice the distance wide. */
typedef enum {
  BT_SLIVERS_VANISH,
  BT_SLIVERS_STAY, /* the ring runs along it and back, as a tool that just fits would */
} BtSlivers;

/* Holds what the rings of some operands share. It is for one thread at a time. */
typedef struct BtOffsetter BtOffsetter;

/* Keeps its own copy of the paths, but `progress` and `seed` must outlive it. Free it with
 * bt_offsetter_free(). */
BtOffsetter *bt_offsetter_new (const BtOffsetInput *input);
void bt_offsetter_free (BtOffsetter *offsetter);

/* The loops of the ring at `distance`, from 0 to `max_distance`. Those of closed paths are closed.
 * They run the way that the first path does, and round a hole the other way. Returns an array that
 * owns its BtPath; free it with g_ptr_array_unref(). It is empty if the ring has vanished, and of
 * no use if the work is cancelled. Sets `*is_true` to whether it passed its check. */
GPtrArray *bt_offsetter_ring (const BtOffsetter *offsetter, double distance, BtSlivers slivers,
                              bool *is_true);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtOffsetter, bt_offsetter_free)
