/* Inside and outside of closed generators, taken as the polygons through their steps. Lengths are
 * in the caller's unit. */
#pragma once

#include "regions/bt-generator.h"

/* An area of the plane. Where an outline crosses itself, every other layer is inside. If GEOS fails
 * on it, it becomes empty. It is for one thread at a time. */
typedef struct BtRegion BtRegion;

/* The area within `outline`, which it does not keep. Free it with bt_region_free(). */
BtRegion *bt_region_new (const BtGenerator *outline);
void bt_region_free (BtRegion *region);

/* Takes away the area within `island`, which it does not keep. */
void bt_region_cut_out (BtRegion *region, const BtGenerator *island);

/* Whether it is bounded by its first outline alone, and that does not touch itself. */
bool bt_region_is_simple (const BtRegion *region);

/* Whether a point is inside it or on its boundary. */
bool bt_region_contains (const BtRegion *region, BtVec point);

/* What a disc cannot sweep from outside, if `radius` is positive, or else from inside: the
 * difference between the region and its morphological closing or opening. Slivers thinner than
 * `tolerance` are left out. Returns an array that owns its BtPath, which are polygons; free it with
 * g_ptr_array_unref(). */
GPtrArray *bt_region_unswept (const BtRegion *region, double radius, double tolerance);
