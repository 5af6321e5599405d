/* Which conic a segment is, or which it resembles at a point. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_SEGMENT_LINE,
  BT_SEGMENT_ELLIPSE,
  BT_SEGMENT_PARABOLA,
  BT_SEGMENT_HYPERBOLA,
  BT_SEGMENT_CUBIC,
  BT_SEGMENT_FREE_FORM,
} BtSegmentType;

/* The types that a point of a curve can have come first. */
#define BT_CONIC_TYPE_COUNT (BT_SEGMENT_HYPERBOLA + 1)

/* The square of a quadratic's middle weight, once its end weights are scaled to 1. */
double bt_segment_q_squared (const BtSegment *segment);

BtSegmentType bt_segment_type (const BtSegment *segment);

/* The end of the stretch from `t` on in which the osculating conic keeps its type. */
double bt_segment_type_end (const BtSegment *segment, double t, BtSegmentType *type);

/* The type of the osculating conic, seen from above. */
BtSegmentType bt_segment_type_at (const BtSegment *segment, double t);
