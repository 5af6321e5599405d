/* Finds few nodes whose fair conic spline stays near a path, whatever made that. Lengths are in the
 * caller's unit. */
#pragma once

#include "algorithms/bt-solution.h"

/* Returns an array of BtNode that lie on the top view of `path`, with its corners and straight
 * edges marked; free it with g_array_unref(). It is empty if that view has no segments.
 *
 * `tolerance` must be above 0. `*deviation` is set to the greatest distance found between the two
 * curves, which exceeds the tolerance only where that is finer than the path can be sampled.
 * `progress` may be NULL. If the work is cancelled, neither result is to be used. */
GArray *bt_refit (const BtPath *path, double tolerance, BtProgress *progress, double *deviation);
