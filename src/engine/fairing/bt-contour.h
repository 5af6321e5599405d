/* A path as closely spaced points, with those marked that must be nodes. Lengths are in the
 * caller's unit. */
#pragma once

#include "geometry/bt-path.h"

typedef struct {
  BtVec point;
  bool corner;   /* the path has a kink here that no smooth curve should hide */
  bool straight; /* a straight edge starts here, and ends at the next point */
  bool fixed;    /* it is a corner, or an end of a straight edge or of the path */
} BtContourPoint;

/* Samples a path that lies in the plane z = 0, finely enough to judge a fit to `tolerance`, which
 * must be above 0. Kinks on the scale of the tolerance are taken as noise. A closed path does not
 * repeat its first point. Returns an array of BtContourPoint; free it with g_array_unref(). */
GArray *bt_contour_of_path (const BtPath *flat, double tolerance);
