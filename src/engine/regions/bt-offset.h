/* Trimmed offsets of a path, as seen from above.
 *
 * The raw offset is cut where it crosses itself, which GEOS finds on a fine polyline. The stretches
 * that keep their distance stay, their ends are moved to the true crossings, and the true offset
 * between those is fitted by cubics. */
#pragma once

#include "algorithms/bt-solution.h"

typedef struct {
  const BtPath *path;
  const BtPath *const *islands; /* closed paths that the inside of `path` leaves out */
  int island_count;
  double max_distance; /* the farthest distance wanted: outward or, on an open path, to the left */
  double tolerance;
  bool mitred;
  BtProgress *progress; /* or NULL */
  guint max_crossings;  /* bounds the work on a tangle, where the raw offset is cut often */
} BtOffsetInput;

/* Holds what the rings on one side of a path share. */
typedef struct BtOffsetter BtOffsetter;

BtOffsetter *bt_offsetter_new (const BtOffsetInput *input);
void bt_offsetter_free (BtOffsetter *offsetter);

/* An array of BtPath, empty if the ring has vanished; NULL if it takes more than `most_cuts`. The
 * distance's sign is that of the reach. */
GPtrArray *bt_offsetter_ring (const BtOffsetter *offsetter, double distance);

/* What a round tool on that side of a closed path cannot clear: polygons, to be filled even-odd. */
GPtrArray *bt_offsetter_unreached (const BtOffsetter *offsetter, double diameter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtOffsetter, bt_offsetter_free)
