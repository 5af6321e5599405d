/* A path as closely spaced points, with the places marked that must be nodes. */
#pragma once

#include "algorithms/bt-node.h"
#include "geometry/bt-path.h"

typedef struct {
  BtVec point;

  bool corner;
  bool straight; /* a straight edge starts here */
  bool fixed;    /* it is a corner, or the end of an edge or of the path */
} BtContourPoint;

/* An array of BtContourPoint. A closed path does not repeat its first. */
GArray *bt_contour_of_path (const BtPath *flat, double tolerance);
