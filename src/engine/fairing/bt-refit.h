/* Finds few nodes whose fair conic spline stays near a path, whatever made that. */
#pragma once

#include "algorithms/bt-solution.h"

/* The nodes lie on the top view of the path. Returns an array of BtNode, and the deviation that
 * they reach, which exceeds the tolerance only where that is finer than the path can be sampled. */
GArray *bt_refit (const BtPath *path, double tolerance, BtProgress *progress, double *deviation);
