/* The fairest conic spline of few nodes that stays near measured points. Lengths are in the
 * caller's unit. */

#pragma once

#include "algorithms/bt-node.h"
#include "bt-progress.h"

typedef struct {
  /* The points, seen from above. One that is a corner, has a pin or ends a straight span stays as
   * it is, and so do the ends of an open curve. */
  const BtNode *nodes;
  int count;
  bool closed;
  double tolerance;     /* above 0 */
  bool finds_features;  /* corners and straight edges that are not marked */
  const bool *held;     /* for each node, whether it must stay all the same; or NULL */
  GVariant *options;    /* of the conic spline that will be drawn, or NULL */
  BtProgress *progress; /* or NULL */
  bool is_traced;       /* they are dense: keep nearer, with fewer nodes */
  bool is_crisp;  /* and from a drawing, which has no grain to smooth away: keep nearer still */
  bool may_shape; /* a span may get a fullness, where that saves a node */
} BtFairInput;

/* Returns an array of BtNode, in which those that stayed have their ids and the others 0; free it
 * with g_array_unref(). It is empty if there are too few distinct points for a curve. The curve may
 * miss a tolerance that is below the noise. If the work is cancelled, the result is not to be used.
 */
GArray *bt_fair (const BtFairInput *input);
