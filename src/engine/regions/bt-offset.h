/* Trimmed offsets of a path, as seen from above. Lengths are in the caller's unit.
 *
 * The raw offset is cut into slices where it crosses itself, which GEOS finds on a fine polyline.
 * The slices that keep their distance stay, their ends are moved to the true crossings, and the
 * true offset between those is fitted by cubics. Slicing and discarding is the usual way to trim an
 * offset; finding the ends by bisection on the distance is Batten's own. */
#pragma once

#include "algorithms/bt-solution.h"

typedef struct {
  const BtPath *path;
  const BtPath *const *islands; /* closed paths that inward rings of a closed path keep clear of */
  int island_count;
  double max_distance; /* of the farthest ring: positive outward or, on an open path, to the left */
  double tolerance;    /* how far a ring may be from the true offset */
  bool mitred;         /* outer corners come to a point where there is room, instead of an arc */
  BtProgress *progress; /* or NULL; only asked whether the work is cancelled */
  guint max_crossings;  /* bounds the work on a tangle; a crossing counts once for each branch */
} BtOffsetInput;

/* Holds what the rings on one side of a path share. It is for one thread at a time. */
typedef struct BtOffsetter BtOffsetter;

/* Keeps its own copy of the paths, but `progress` must outlive it. Free it with
 * bt_offsetter_free(). */
BtOffsetter *bt_offsetter_new (const BtOffsetInput *input);
void bt_offsetter_free (BtOffsetter *offsetter);

/* The loops of the ring at `distance`, which has the sign of `max_distance` and is no larger. They
 * run the way that the path does. Returns an array that owns its BtPath; free it with
 * g_ptr_array_unref(). It is empty if the ring has vanished, and incomplete if the work is
 * cancelled. NULL if there are more than `max_crossings`. */
GPtrArray *bt_offsetter_ring (const BtOffsetter *offsetter, double distance);

/* What a round tool of that diameter cannot clear, on the offsetter's side of its path, which must
 * be closed. Returns an array that owns its BtPath: polygons, to be filled even-odd. Free it with
 * g_ptr_array_unref(). */
GPtrArray *bt_offsetter_unreached (const BtOffsetter *offsetter, double diameter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtOffsetter, bt_offsetter_free)
