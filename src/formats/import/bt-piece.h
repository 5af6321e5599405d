/* What one entity or subpath of a drawing draws, or several that have been chained. */
#pragma once

#include "geometry/bt-affine.h"
#include "geometry/bt-nurbs.h"
#include "model/bt-style.h"

/* It owns its path and its NURBS, but not its texts. All zero is empty. */
typedef struct {
  BtPath *path;
  BtNurbs *nurbs;    /* the same, if it was a spline with control points; or NULL */
  const char *layer; /* only pieces of one layer, in any case, are chained */
  BtStyle style;
  bool hidden;
  guint source; /* the reader's own number for where it came from */
} BtPiece;

/* Maps both the path, which it must have, and any NURBS. */
void bt_piece_transform (BtPiece *piece, const BtAffine *affine);

/* Frees what it owns. */
void bt_piece_clear (BtPiece *piece);

/* An empty array of BtPiece, which clears them. Unref it. */
GArray *bt_pieces_new (void);

/* Round the control points of all in such an array, seen from above. */
BtBox bt_pieces_box (const GArray *pieces);

/* Maps them all, and drops those of which nothing is left. */
void bt_pieces_transform (GArray *pieces, const BtAffine *affine);
