/* Exact geometry on its way in from SVG or DXF. */
#pragma once

#include "geometry/bt-affine.h"

/* Appends an arc of the ellipse centre + u cos t + v sin t, in conics of a quarter turn at most. */
void bt_append_arc (BtPath *path, BtVec centre, BtVec u, BtVec v, double start, double sweep);

/* Appends the line, unless it has no length. */
void bt_append_line (BtPath *path, BtVec from, BtVec to);
