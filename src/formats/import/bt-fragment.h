/* What one entity or subpath of a drawing draws, or several that have been chained. */
#pragma once

#include "bt-engine.h"
#include "model/bt-style.h"

/* It owns its path and its NURBS, but not its texts. All zero is empty. */
typedef struct {
  BtPath *path;
  BtNurbs *nurbs;    /* the same, if it was a spline with control points; or NULL */
  const char *layer; /* only fragments of one layer, in any case, are chained */
  BtStyle style;
  bool hidden, guide;
  double width; /* of its stroke, in its own unit; or 0 to leave that to the style */
  guint source; /* the reader's own number for where it came from */
} BtFragment;

/* Maps both the path, which it must have, and any NURBS. */
void bt_fragment_transform (BtFragment *fragment, const BtAffine *affine);

/* Frees what it owns. */
void bt_fragment_clear (BtFragment *fragment);

/* An empty array of BtFragment, which clears them. Unref it. */
GArray *bt_fragments_new (void);

/* Round the control points of all in such an array, seen from above. */
BtBox bt_fragments_box (const GArray *fragments);

/* Maps them all, and drops those of which nothing is left. */
void bt_fragments_transform (GArray *fragments, const BtAffine *affine);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFragment, bt_fragment_clear)
