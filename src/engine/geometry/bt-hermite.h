/* The C² cubic spline through points at given parameters, as a derivative at each point. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_END_PARABOLIC, /* the end span is a parabola */
  BT_END_NATURAL,   /* the second derivative is zero */
  BT_END_GIVEN,
} BtEndKind;

typedef struct {
  BtEndKind kind;
  BtVec derivative;
} BtEnd;

typedef struct {
  const BtVec *points; /* spans + 1 of them, as of parameters; a ring repeats its first */
  const double *parameters;
  int spans;
  bool cyclic; /* needs three spans */
  BtEnd start, end;
} BtHermite;

/* An array of spans + 1 derivatives. */
BtVec *bt_hermite_solve (const BtHermite *spline);
BtSegment bt_hermite_segment (const BtHermite *spline, const BtVec *derivatives, int span);
