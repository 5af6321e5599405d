/* A curve from the end of one path to an end of another, G² with both. */
#pragma once

#include "geometry/bt-path.h"

/* It leaves the end of `from` and arrives at the start of `to`, which must lie apart. In the plane
 * it is a taut span wherever one can meet both, and otherwise a quintic. Free it with
 * bt_path_free(). */
BtPath *bt_blend (const BtSegment *from, const BtSegment *to);
