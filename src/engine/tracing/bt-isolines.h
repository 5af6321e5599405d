#pragma once

#include "tracing/bt-polyline.h"
#include "tracing/bt-raster.h"

/* The edges in a grey map, to a fraction of a pixel. */

/* The closed lines between what is above a positive level and what is not, as is all beyond the
 * border. Those round what is above it have positive area. Those that enclose fewer square pixels
 * than `least_area` are left out. Returns an array of BtPolyline; free it with
 * g_ptr_array_unref(). */
GPtrArray *bt_isolines (const BtGreyMap *map, double level, double least_area);

/* Moves a point near an edge to where the map is half way between its values on the two sides,
 * within `reach` pixels. `uphill` is the unit vector toward the higher side. It stays if the sides
 * differ by less than `least_contrast`. */
BtVec bt_edge_near (const BtGreyMap *map, BtVec point, BtVec uphill, double reach,
                    double least_contrast);
