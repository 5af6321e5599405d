/* A curve sampled as densely as a view needs, and no more: the source of its stroke, its colours
 * and its comb. The cost goes by pixels, not by nodes.
 *
 * Samples come from halving, first of the list of nodes and then of each segment's parameter. So
 * they stay put on the curve during a pan, a zoom or a drag, and new teeth fade in between old.
 * This scheme is Batten's own. */
#pragma once

#include "primitives/bt-view.h"

typedef struct {
  BtVec point;        /* in pixels, as is the tip */
  BtVec tip;          /* of its tooth */
  double strength;    /* of its tooth: 0 for none, 1 for full */
  BtSegmentType type; /* from here to the next sample */
  bool is_like;       /* it only resembles that type */
  bool joined;        /* to the sample before it */
} BtCurveSample;

/* A tooth is in proportion to the curvature while it is short, and levels off toward `longest`. */
typedef struct {
  double length_per_curvature; /* in pixels, for a curvature of 1 per document unit */
  double longest;              /* in pixels */
} BtComb;

typedef struct {
  const BtView *view;
  BtBox clip;  /* in pixels */
  BtComb comb; /* all 0 for none */
  bool types;  /* finds the conic types; otherwise all are BT_SEGMENT_LINE */
} BtTessellateOptions;

/* The length of a typical tooth, in the document's units, and the curvature that gets it. */
typedef struct {
  double tooth;
  double curvature;
} BtCombScale;

/* Suits the size and the mean curvature of a path. The curvature is always above 0. */
BtCombScale bt_comb_scale_for (const BtMeasures *measures);

/* That scale in pixels, with teeth `gain` times as long. They stop growing as the view zooms in. */
BtComb bt_comb_in_view (BtCombScale scale, const BtView *view, double gain);

/* Samples in order along `path`, whose own `measures` are given. They break off where the curve and
 * its comb are well outside the clip. Returns an array of BtCurveSample; free it with
 * g_array_unref(). */
GArray *bt_tessellate (const BtPath *path, const BtMeasures *measures,
                       const BtTessellateOptions *options);
