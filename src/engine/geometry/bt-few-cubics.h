/* A path as a designer would draw it with Béziers. */
#pragma once

#include "geometry/bt-path.h"

/* Appends a path of the xy plane as few polynomial cubics and lines, within `tolerance`. They meet
 * at its corners, at the ends of its straight edges, and where it turns back in x or y; there the
 * handles are level or upright. A closed path starts at one of those. */
void bt_append_as_few_cubics (BtPath *out, const BtPath *path, double tolerance);
