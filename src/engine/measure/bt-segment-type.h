/* Which conic a segment is, or which it resembles at a point. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_SEGMENT_LINE,
  BT_SEGMENT_ELLIPSE,
  BT_SEGMENT_PARABOLA,
  BT_SEGMENT_HYPERBOLA,
  BT_SEGMENT_CUBIC,     /* polynomial */
  BT_SEGMENT_FREE_FORM, /* any other of degree 3 or more */
} BtSegmentType;

/* The types that a point of a curve can have come first. */
#define BT_CONIC_TYPE_COUNT (BT_SEGMENT_HYPERBOLA + 1)

/* The square of a quadratic's middle weight, once its end weights are scaled to 1. */
double bt_segment_q_squared (const BtSegment *segment);

/* The type of the whole segment: a line if it is straight, and otherwise by its degree and
 * weights. */
BtSegmentType bt_segment_type (const BtSegment *segment);

/* Sets `type` to that of the osculating conic just after `t`, and returns the t, up to 1, at
 * which it next changes. It samples, so a very short stretch may be missed. */
double bt_segment_type_end (const BtSegment *segment, double t, BtSegmentType *type);

/* The type of the osculating conic at t, seen from above: one of the first BT_CONIC_TYPE_COUNT. */
BtSegmentType bt_segment_type_at (const BtSegment *segment, double t);
