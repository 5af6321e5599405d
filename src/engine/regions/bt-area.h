/* Areas as a viewer fills them. An area is an array that owns closed BtPath which cross nothing,
 * and in which every other layer is inside. Free each with g_ptr_array_unref(). `tolerance` is as
 * in bt-offset.h; segments are kept exactly, but for where they are cut. */
#pragma once

#include "geometry/bt-path.h"

typedef enum {
  BT_AREA_UNION,
  BT_AREA_DIFFERENCE,
  BT_AREA_INTERSECTION
} BtAreaOperation;

/* An empty one, which serves for any other paths too. */
GPtrArray *bt_area_new (void);

/* Whether any of an array of closed BtPath crosses or touches itself or another, roughly. */
bool bt_paths_are_tangled (const GPtrArray *paths);

/* What such an array fills, by the even-odd rule or else the nonzero one, less a rim of `inset`. */
GPtrArray *bt_area_filled_by (const GPtrArray *paths, bool even_odd, double inset,
                              double tolerance);

GPtrArray *bt_area_combine (const GPtrArray *area, BtAreaOperation operation,
                            const GPtrArray *other, double tolerance);

bool bt_area_holds (const GPtrArray *area, BtVec point);

/* Appends to `out` the stretches of any path that lie within an area or on its edge. */
void bt_area_cut_path (const GPtrArray *area, const BtPath *path, double tolerance, GPtrArray *out);
