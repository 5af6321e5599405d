/* A curve sampled as densely as a view needs, and no more: the source of its stroke, its colours
 * and its comb. The cost goes by pixels, not by nodes.
 *
 * Samples come from halving, first of the list of nodes and then of each segment's parameter. So
 * they stay put on the curve during a pan, a zoom or a drag, and new teeth fade in between old. */
#pragma once

#include "measure/bt-measure.h"
#include "measure/bt-segment-type.h"
#include "primitives/bt-view.h"

typedef struct {
  BtVec point;        /* in pixels, as is the tip */
  BtVec tip;          /* of its tooth */
  double strength;    /* of its tooth: 0 for none, 1 for full */
  BtSegmentType type; /* from here to the next sample */
  bool joined;        /* to the sample before it */
} BtCurveSample;

/* A tooth is in proportion to the curvature while it is short, and levels off toward `longest`. */
typedef struct {
  double length_per_curvature;
  double longest;
} BtComb;

typedef struct {
  const BtView *view;
  BtBox clip;  /* in pixels */
  BtComb comb; /* all 0 for none */
  bool types;
} BtTessellateOptions;

/* The length of a typical tooth, in the document's units, and the curvature that gets it. */
typedef struct {
  double tooth;
  double curvature;
} BtCombScale;

BtCombScale bt_comb_scale_for (const BtMeasures *measures);
BtComb bt_comb_in_view (BtCombScale scale, const BtView *view, double gain);

/* An array of BtCurveSample. */
GArray *bt_tessellate (const BtPath *path, const BtMeasures *measures,
                       const BtTessellateOptions *options);
