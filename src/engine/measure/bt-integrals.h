/* Length, area and turning of one segment, by adaptive quadrature. Lengths are in the caller's
 * unit. */
#pragma once

#include "geometry/bt-segment.h"

typedef struct {
  double length;         /* in space; the rest are meant for a segment of the xy plane */
  double area;           /* between it and its chord, positive counter-clockwise */
  double turning;        /* the integral of |curvature|, in radians */
  double signed_turning; /* the integral of curvature, in radians */
} BtIntegrals;

/* From the segment's start to `t`. The length's error steers the quadrature, so the turning is
 * rougher, above all across an inflection. */
BtIntegrals bt_segment_integrals (const BtSegment *segment, double t);

/* The t at the arc length `wanted`, clamped to 0…1. `whole` is the segment's length. */
double bt_segment_parameter_at (const BtSegment *segment, double wanted, double whole);
