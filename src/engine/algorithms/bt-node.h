/* What a designer places. Lengths are in the caller's unit. */
#pragma once

#include "geometry/bt-affine.h"

/* The furthest that a node may be from the origin. It is far beyond any drawing; much further,
 * the powers that the methods take would overflow. */
#define BT_MAX_COORDINATE 1e15

/* The two sides of a node, in order of travel. */
typedef enum {
  BT_SIDE_IN,
  BT_SIDE_OUT,
} BtSide;

/* The fullness of a parabola. Less is an ellipse, and more a hyperbola. */
#define BT_PARABOLA 0.5

/* What a span is asked to be. All zero leaves it free. It belongs to the node at its start, so an
 * edit that changes which that is must move it. */
typedef struct {
  double fullness;  /* of the one conic that it is, from 0 to 1 exclusive: CAD's rho; or 0 */
  double curvature; /* of an arc; 0 leaves that to the nodes */
  bool arc;         /* it is circular, whatever its fullness */
  bool straight;    /* it is a line, whatever else is set */
} BtSpanShape;

/* The document's table of properties says how each member is compared and stored. */
typedef struct {
  BtVec point;
  double tangent;          /* pinned direction of travel, in degrees counter-clockwise from +x */
  double curvature;        /* pinned; positive when turning left */
  double weight;           /* as a B-spline's control point; above 0 */
  double u;                /* its parameter in a fit, from 0 to 1 */
  double side_tangents[2]; /* of a sharp corner, by BtSide; each overrules `tangent` on its side */
  double fillet;           /* the radius of an arc that rounds a sharp corner; 0 for none */
  double ease;             /* from 0 to 1: how much further out the rounding starts, to be G² */
  double allowance;        /* of the edge that starts here; the engine never reads it */
  guint id;                /* its owner's name for it; the engine never reads it */
  bool has_tangent;        /* each of these says whether its number counts */
  bool has_curvature;
  bool has_u;
  bool has_allowance;
  bool has_side_tangent[2];
  bool corner;      /* the curve passes through it and may break there */
  bool aligned;     /* a corner that keeps its direction: only curvature breaks */
  BtSpanShape span; /* of the one to the next node */
} BtNode;

/* Moves a node, and turns and scales its pins with it. A fillet stays round, so it grows or shrinks
 * only as far as all directions do. */
void bt_node_transform (BtNode *node, const BtAffine *affine);

/* Turns its pins round, for a curve that is travelled the other way. */
void bt_node_reverse (BtNode *node);

/* Pins or releases the tangent on one side of a sharp corner, and leaves the other side as it is.
 * Any other node has one tangent for both. */
void bt_node_pin_tangent_on (BtNode *node, BtSide side, double degrees);
void bt_node_release_tangent_on (BtNode *node, BtSide side);

/* Releases all tangents and the curvature. */
void bt_node_release_pins (BtNode *node);

/* Sets both flags. A node that is no longer sharp loses its fillet, its ease and its one-sided
 * tangents. */
void bt_node_set_joint (BtNode *node, bool corner, bool aligned);

static inline BtSide
bt_other_side (BtSide side)
{
  return side == BT_SIDE_IN ? BT_SIDE_OUT : BT_SIDE_IN;
}

static inline bool
bt_span_is_shaped (BtSpanShape span)
{
  return span.straight || span.arc || span.fullness > 0;
}

/* The middle weight of a conic, for ends of weight 1, from its fullness; and back. */
static inline double
bt_fullness_to_weight (double fullness)
{
  return fullness / (1 - fullness);
}

static inline double
bt_weight_to_fullness (double weight)
{
  return weight / (1 + weight);
}

/* A smooth node with no pins. */
static inline BtNode
bt_node_at (BtVec point)
{
  return (BtNode) { .point = point, .weight = 1 };
}

/* Whether one is an untouched copy of the other. Comparing bytes is quick and misses no member.
 * Equal nodes that were made apart may differ in their padding, so use it only to skip work. */
static inline bool
bt_node_is_copy (const BtNode *a, const BtNode *b)
{
  return memcmp ((const void *) a, (const void *) b, sizeof *a) == 0;
}

/* Whether it is a corner at which the direction may break. */
static inline bool
bt_node_is_sharp (const BtNode *node)
{
  return node->corner && !node->aligned;
}

/* Whether it has anything that only a sharp corner can use. */
static inline bool
bt_node_has_corner_settings (const BtNode *node)
{
  return node->fillet > 0 || node->has_side_tangent[BT_SIDE_IN] ||
         node->has_side_tangent[BT_SIDE_OUT];
}

static inline bool
bt_node_has_tangent_on (const BtNode *node, BtSide side)
{
  return node->has_tangent || (node->has_side_tangent[side] && bt_node_is_sharp (node));
}

/* In degrees. It means nothing unless bt_node_has_tangent_on(). */
static inline double
bt_node_tangent_on (const BtNode *node, BtSide side)
{
  return node->has_side_tangent[side] && bt_node_is_sharp (node) ? node->side_tangents[side]
                                                                 : node->tangent;
}

static inline bool
bt_node_has_pin (const BtNode *node)
{
  return node->has_curvature || bt_node_has_tangent_on (node, BT_SIDE_IN) ||
         bt_node_has_tangent_on (node, BT_SIDE_OUT);
}

/* Whether it is a sharp corner that asks nothing of the curve on this side. */
static inline bool
bt_node_is_free_corner (const BtNode *node, BtSide side)
{
  return bt_node_is_sharp (node) && !bt_node_has_tangent_on (node, side) && !node->has_curvature;
}

/* Whether a conic curve runs straight from one node to the next. */
static inline bool
bt_span_is_straight (const BtNode *start, const BtNode *end)
{
  return start->span.straight ||
         (!bt_span_is_shaped (start->span) && bt_node_is_free_corner (start, BT_SIDE_OUT) &&
          bt_node_is_free_corner (end, BT_SIDE_IN));
}
