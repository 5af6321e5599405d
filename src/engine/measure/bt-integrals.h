/* Length, area and turning of one segment, by adaptive quadrature. */
#pragma once

#include "geometry/bt-segment.h"

typedef struct {
  double length;
  double area;           /* between it and its chord, positive counter-clockwise */
  double turning;        /* the integral of |curvature| */
  double signed_turning; /* the integral of curvature */
} BtIntegrals;

/* From the segment's start to `t`. */
BtIntegrals bt_segment_integrals (const BtSegment *segment, double t);

/* The parameter at which `wanted` of its `whole` length has been travelled. */
double bt_segment_parameter_at (const BtSegment *segment, double wanted, double whole);
