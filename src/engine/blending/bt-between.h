/* Outlines between two others. Points go together by the shapes, whichever way each path runs and
 * wherever it starts: corner with corner, and like bend with like bend. Lengths are in the caller's
 * unit. */
#pragma once

#include "geometry/bt-path.h"

/* For each share, the path that far from the first to the second, within `tolerance`. Both have a
 * length, and are open or closed alike. Returns an array that owns its BtPath, which are G² between
 * their corners; free it with g_ptr_array_unref(). */
GPtrArray *bt_paths_between (const BtPath *first, const BtPath *second, const double *shares,
                             int count, double tolerance);
