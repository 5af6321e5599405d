/* A path as closely spaced points, with its corners and straight edges marked. Lengths are in the
 * caller's unit. */
#pragma once

#include "algorithms/bt-node.h"
#include "geometry/bt-path.h"

/* Samples a path that lies in the plane z = 0, finely enough to judge a fit to `tolerance`, which
 * must be above 0. Kinks on the scale of the tolerance are taken as noise. A closed path does not
 * repeat its first point. Returns an array of BtNode; free it with g_array_unref(). */
GArray *bt_contour_of_path (const BtPath *flat, double tolerance);
