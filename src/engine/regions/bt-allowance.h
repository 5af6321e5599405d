#pragma once

#include "algorithms/bt-edges.h"

/* An offset with a width of its own for each edge, as a pattern's cutting line has. Lengths are in
 * the caller's unit. */

typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  const GArray *edges;  /* of BtEdge; at least one */
  const double *widths; /* one for each: to its left, or to its right if negative */
  double tolerance;
  bool mitred;          /* outer corners come to a point, and are not rounded */
  BtProgress *progress; /* or NULL; after a cancel the line is of no use */
} BtAllowance;

/* The edges' offsets, joined at the corners, and seen from above. It may cross itself where the
 * path comes near itself. Clears `*is_true` if an offset failed its check. Free it with
 * bt_path_free(). */
BtPath *bt_allowance_line (const BtAllowance *allowance, bool *is_true);
