/* One curve of a document: its nodes, and how to draw through them.
 *
 * A curve that anyone else holds is immutable. So the same pointer means the same shape, undo
 * steps share what they did not change, and another thread can solve one without a lock. */
#pragma once

#include "algorithms/bt-algorithm.h"

#define BT_MAX_NODES 1000000
#define BT_MAX_CURVES 200000
#define BT_MAX_RINGS 1000

/* Members of the project file that this version does not know, kept as text to be written back. */
typedef struct {
  char *curve;
  char *options;
  char *symmetry;
  char *offsets;
  GPtrArray *nodes; /* of strings; a node's tag is its index + 1 */
} BtForeign;

/* While it is on, edits keep the nodes mirrored in pairs. See bt-symmetry.h. */
typedef struct {
  bool on;
  BtVec point;
  double angle; /* of the axis, in degrees */
} BtAxis;

typedef struct {
  double distance; /* between rings: outward, or to the left of an open curve; 0 for no rings */
  int count;       /* 0 if the curve has no offsets set */
  bool fills;      /* they go inward until nothing is left, whatever the count */
  bool mitred;
  bool islands;         /* inward rings keep clear of smaller closed curves */
  double tool_diameter; /* or 0 */
} BtOffsets;

typedef struct {
  gatomicrefcount references;
  char *name;
  bool hidden;
  bool locked;
  bool closed;
  const BtAlgorithm *algorithm;
  GVariant *options; /* also those of algorithms that it had before */
  GArray *nodes;     /* of BtNode */
  BtAxis symmetry;
  BtOffsets offsets;
  BtForeign foreign;
} BtCurve;

BtCurve *bt_curve_new (const char *name);
BtCurve *bt_curve_copy (const BtCurve *curve);
BtCurve *bt_curve_ref (const BtCurve *curve);
void bt_curve_unref (BtCurve *curve);
/* The same settings, with no nodes. */
BtCurve *bt_curve_copy_settings (const BtCurve *curve);

bool bt_curve_is_shared (const BtCurve *curve);
bool bt_curve_equal (const BtCurve *a, const BtCurve *b);

void bt_curve_set_name (BtCurve *curve, const char *name);

/* Keeps the nodes, and the options but for lists that were made for the old algorithm. */
void bt_curve_set_algorithm (BtCurve *curve, const BtAlgorithm *algorithm);

/* Also removes the option that this one stands in for. NULL restores the default. */
void bt_curve_set_option (BtCurve *curve, const char *key, GVariant *value);

void bt_curve_set_closed (BtCurve *curve, bool closed);

bool bt_curve_has_lists (const BtCurve *curve);

/* Drops the options that list something for each node or control point. */
void bt_curve_drop_lists (BtCurve *curve);

/* Appends a node of another curve, with whatever unknown members it has. */
void bt_curve_append_from (BtCurve *curve, const BtCurve *other, int node);

/* The tag under which a node's unknown members are kept. */
guint bt_curve_keep_foreign (BtCurve *curve, const char *members);
const char *bt_curve_foreign_of (const BtCurve *curve, const BtNode *node);

BtSolveInput bt_curve_input (const BtCurve *curve);
bool bt_curve_has_height (const BtCurve *curve);
bool bt_curve_nodes_are_controls (const BtCurve *curve);
bool bt_curve_is_fair_conic (const BtCurve *curve);
gsize bt_curve_memory (const BtCurve *curve);

static inline int
bt_curve_node_count (const BtCurve *curve)
{
  return (int) curve->nodes->len;
}

static inline double
bt_curve_ring_distance (const BtCurve *curve)
{
  return curve->offsets.fills && curve->closed ? -fabs (curve->offsets.distance)
                                               : curve->offsets.distance;
}

static inline BtNode *
bt_curve_node (const BtCurve *curve, int index)
{
  return &g_array_index (curve->nodes, BtNode, index);
}

static inline void
bt_curve_append (BtCurve *curve, BtNode node)
{
  g_array_append_val (curve->nodes, node);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtCurve, bt_curve_unref)
