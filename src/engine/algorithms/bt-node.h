/* What a designer places. Lengths are in the caller's unit. */
#pragma once

#include "geometry/bt-affine.h"

/* The document's table of properties says how each member is compared and stored. */
typedef struct {
  BtVec point;
  double tangent;   /* pinned direction of travel, in degrees counter-clockwise from +x */
  double curvature; /* pinned; positive when turning left */
  double weight;    /* as a B-spline's control point; above 0 */
  double u;         /* its parameter in a fit, from 0 to 1 */
  guint id;         /* its owner's name for it; the engine never reads it */
  bool has_tangent; /* each of these three says whether its number counts */
  bool has_curvature;
  bool has_u;
  bool corner;   /* the curve passes through it and may break there */
  bool aligned;  /* a corner that keeps its direction: only curvature breaks */
  bool straight; /* the span to the next node is a line */
} BtNode;

/* Moves a node, and turns and scales its pins with it. */
void bt_node_transform (BtNode *node, const BtAffine *affine);

/* Turns its pins round, for a curve that is travelled the other way. */
void bt_node_reverse (BtNode *node);

/* A smooth node with no pins. */
static inline BtNode
bt_node_at (BtVec point)
{
  return (BtNode){ .point = point, .weight = 1 };
}

/* Whether one is an untouched copy of the other. Comparing bytes is quick and misses no member.
 * Equal nodes that were made apart may differ in their padding, so use it only to skip work. */
static inline bool
bt_node_is_copy (const BtNode *a, const BtNode *b)
{
  return memcmp ((const void *) a, (const void *) b, sizeof *a) == 0;
}

/* Whether it is a corner that asks nothing of the curve on either side. */
static inline bool
bt_node_is_free_corner (const BtNode *node)
{
  return node->corner && !node->aligned && !node->has_tangent && !node->has_curvature;
}

/* Whether a conic curve runs straight from one node to the next. */
static inline bool
bt_span_is_straight (const BtNode *start, const BtNode *end)
{
  return start->straight || (bt_node_is_free_corner (start) && bt_node_is_free_corner (end));
}
