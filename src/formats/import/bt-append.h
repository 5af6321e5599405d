/* Exact geometry on its way in from SVG or DXF. Lengths are in the caller's unit. */
#pragma once

#include "bt-engine.h"

/* Appends an arc of the ellipse centre + u cos t + v sin t, from t = `start` through `sweep`, both
 * in radians. The sweep has either sign and is a whole turn at most. Segments of no length are left
 * out. */
void bt_append_arc (BtPath *path, BtVec centre, BtVec u, BtVec v, double start, double sweep);

/* Appends the line, unless it has no length. */
void bt_append_line (BtPath *path, BtVec from, BtVec to);
