/* What a designer places. */
#pragma once

#include "geometry/bt-affine.h"

typedef struct {
  BtVec point;
  double tangent;   /* direction of travel, in degrees counter-clockwise from +x */
  double curvature; /* positive when turning left */
  double weight;
  double u;  /* its parameter in a fit */
  guint tag; /* the owner's own; the engine never reads it */
  bool has_tangent;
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

static inline BtNode
bt_node_at (BtVec point)
{
  return (BtNode){ .point = point, .weight = 1 };
}

static inline bool
bt_node_equal (const BtNode *a, const BtNode *b)
{
  bool same_pins = a->has_tangent == b->has_tangent && a->tangent == b->tangent &&
                   a->has_curvature == b->has_curvature && a->curvature == b->curvature;
  bool same_joint =
      a->corner == b->corner && a->aligned == b->aligned && a->straight == b->straight;

  return bt_vec_equal (a->point, b->point) && same_pins && same_joint && a->weight == b->weight &&
         a->has_u == b->has_u && a->u == b->u && a->tag == b->tag;
}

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
