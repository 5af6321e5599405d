/* What goes into the fairing of a curve, and what comes out. Lengths are in the curve's unit. */
#pragma once

#include "bt-progress.h"
#include "model/bt-curve.h"

typedef struct {
  double tolerance;     /* above 0 */
  BtUnit unit;          /* of the curve and the tolerance */
  bool follows_shape;   /* it stays near all of the present shape, even if the nodes are noisy */
  const bool *chosen;   /* for each node, whether it may change; or NULL for all */
  BtProgress *progress; /* or NULL */
} BtFairing;

typedef struct {
  BtCurve *curve;     /* NULL if there is none to offer */
  double deviation;   /* the greatest distance from it of what it was to stay near */
  double movement;    /* the greatest distance between it and the whole old curve, either way */
  GArray *deviations; /* of double: the first kind in order, positive to the left; or NULL */
  char *note;         /* translated: why there is no curve, or what was lost; or NULL */
  bool adds_peak;     /* to the comb of a smooth curve that it follows */
} BtFaired;
