/* Points that a curve is to stay near, and the nodes that are placed among them. Lengths are in the
 * caller's unit. */

#pragma once

#include "algorithms/bt-node.h"
#include "numeric/bt-index.h"

/* The fewest that enclose an area. */
#define BT_LEAST_CLOSED_NODES 3

typedef struct {
  const BtVec *points; /* in order, with z = 0; no point repeats the one before */
  int count;
  bool closed;
  double tolerance;
  double size;       /* the diagonal of their box */
  GVariant *options; /* of the conic spline, or NULL */
  bool is_traced;    /* as in BtFairInput */
  bool is_crisp;     /* likewise */
} BtMeasured;

/* A node of the curve that is being faired. Its span answers for the points from its `index` to
 * before the next station's, so indices rise strictly. */
typedef struct {
  BtNode node;
  int index;
  bool is_held;     /* it was given, and may be neither moved nor removed */
  bool is_shapable; /* its span has a fullness that was not given, and may change */
} BtStation;

/* The index goes round a closed outline, and stops at the ends of an open one. */
static inline BtVec
bt_measured_point (const BtMeasured *measured, int index)
{
  return measured->points[measured->closed ? bt_wrap (index, measured->count)
                                           : CLAMP (index, 0, measured->count - 1)];
}

/* For sorting by index. */
static inline int
bt_station_compare (gconstpointer a, gconstpointer b)
{
  return ((const BtStation *) a)->index - ((const BtStation *) b)->index;
}
