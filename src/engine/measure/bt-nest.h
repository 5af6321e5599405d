/* Which paths lie within which, seen from above. */
#pragma once

#include "geometry/bt-path.h"

#define BT_NOT_NESTED (-1)

/* A path with its exact bounds and its signed area, which is 0 if it is open. */
typedef struct {
  const BtPath *path;
  BtBox bounds;
  double area;
} BtEnclosure;

/* The share of some points along `inner` that lie within `outer`. A stretch that the two have in
 * common counts if their insides are on the same side of it. */
double bt_share_within (const BtEnclosure *outer, const BtEnclosure *inner);

/* Whether `inner` is smaller and all within it. So neither a copy is, nor a path that crosses it.
 */
bool bt_surrounds (const BtEnclosure *outer, const BtEnclosure *inner);

/* For each, the index of the smallest that surrounds it, or BT_NOT_NESTED. Past about a second's
 * work it gives up on the rest, and clears `*is_complete` unless that is NULL. Free the array. */
int *bt_nest (const BtEnclosure *all, int count, bool *is_complete);

/* Whether an odd number lie round one, by such an array. */
static inline bool
bt_nest_is_hole (const int *parents, int index)
{
  bool is_hole = false;

  while ((index = parents[index]) != BT_NOT_NESTED)
    is_hole = !is_hole;
  return is_hole;
}
