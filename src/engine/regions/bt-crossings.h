/* Where raw offsets cross themselves and one another, as far as their polylines show. */
#pragma once

#include "regions/bt-generator.h"

/* One of the two branches that cross at a point. */
typedef struct {
  int generator;   /* an index into the array that was searched */
  double position; /* on that generator */
} BtCrossing;

/* The crossings of the offsets at `distance` of an array of BtGenerator. Returns an array of
 * BtCrossing, sorted by generator and then position; free it with g_array_unref(). NULL if it would
 * hold more than `max_crossings`. */
GArray *bt_find_crossings (const GPtrArray *generators, double distance, guint max_crossings);
