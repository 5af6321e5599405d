/* Which conic a segment is, or which it resembles at a point. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_TYPE_LINE,
  BT_TYPE_ELLIPSE,
  BT_TYPE_PARABOLA,
  BT_TYPE_HYPERBOLA,
  BT_TYPE_CUBIC,
  BT_TYPE_FREE_FORM,
} BtType;

/* The types that a point of a curve can have come first. */
#define BT_POINT_TYPE_COUNT (BT_TYPE_HYPERBOLA + 1)

/* The square of a quadratic's middle weight, once its end weights are scaled to 1. */
double bt_segment_q_squared (const BtSegment *segment);

BtType bt_segment_type (const BtSegment *segment);

/* The end of the stretch from `t` on in which the osculating conic keeps its type. */
double bt_segment_type_end (const BtSegment *segment, double t, BtType *type);

/* The type of the osculating conic, seen from above. */
BtType bt_segment_type_at (const BtSegment *segment, double t);
