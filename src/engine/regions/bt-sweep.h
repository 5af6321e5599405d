/* What a round tool leaves, by GEOS's buffers of polygons. They are true to about 2% of its radius,
 * and thinner remains go unseen. Lengths are in the caller's unit. `progress` may be NULL; after a
 * cancel the result is of no use. */
#pragma once

#include "regions/bt-offset.h"

/* What the tool cannot reach on the chosen side of closed operands. Only the first may be inward.
 * Returns an array that owns its BtPath: polygons, to be filled even-odd. Free it with
 * g_ptr_array_unref(). */
GPtrArray *bt_sweep_unreachable (const BtOperand *operands, int count, double radius,
                                 const BtProgress *progress);

/* Whether any of the inside of `area` is left, once the tool has gone round these closed paths. */
bool bt_sweep_leaves_ridges (const BtOperand *area, const BtPath *const *passes, int count,
                             double radius, const BtProgress *progress);
