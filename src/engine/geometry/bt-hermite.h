/* The C² cubic spline through points at given parameters, as a derivative at each point. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_END_PARABOLIC, /* the end span is a parabola */
  BT_END_NATURAL,   /* the second derivative is zero */
  BT_END_GIVEN,     /* the first derivative is given */
} BtEndKind;

/* The condition at one end of an open spline. */
typedef struct {
  BtEndKind kind;
  BtVec derivative; /* by the parameter; only for BT_END_GIVEN */
} BtEnd;

/* What to interpolate. The arrays are borrowed. */
typedef struct {
  const BtVec *points;      /* spans + 1 of them; a cyclic spline repeats its first */
  const double *parameters; /* one for each point, strictly ascending */
  int spans;                /* at least 1 */
  bool cyclic;              /* needs three spans */
  BtEnd start, end;         /* ignored if it is cyclic */
} BtHermite;

/* The spans + 1 derivatives by the parameter, in linear time. Free them with g_free(). */
BtVec *bt_hermite_solve (const BtHermite *spline);

/* The cubic from point `span` to the next, given those derivatives. */
BtSegment bt_hermite_segment (const BtHermite *spline, const BtVec *derivatives, int span);
