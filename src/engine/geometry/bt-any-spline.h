/* B-splines that a BtNurbs cannot hold: of a high degree, or with knots that break them apart. */
#pragma once

#include "geometry/bt-path.h"

/* The work for a knot span grows with its square. */
#define BT_MAX_FOREIGN_DEGREE 64

/* An open spline with count + degree + 1 knots. It owns nothing. */
typedef struct {
  int degree; /* from 1 to BT_MAX_FOREIGN_DEGREE, and below the count */
  int count;
  const BtControlPoint *controls; /* with weights above 0 */
  const double *knots;
} BtAnySpline;

/* Appends it as segments: exactly up to BT_MAX_DEGREE, and otherwise within a billionth of each
 * knot span's size. Where the spline breaks apart, so does the path. It stops soon after
 * `max_segments`. False if the knots descend. */
bool bt_any_spline_append_to (const BtAnySpline *spline, int max_segments, BtPath *path);
