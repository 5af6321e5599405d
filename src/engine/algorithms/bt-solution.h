/* What goes into an algorithm, and what comes out. */
#pragma once

#include "algorithms/bt-node.h"
#include "bt-progress.h"
#include "geometry/bt-nurbs.h"
#include "geometry/bt-path.h"

typedef struct {
  const BtNode *nodes;
  int count;
  bool closed;
  GVariant *options;
  bool draft;           /* a rougher result will do, if the full one takes longer than a frame */
  BtProgress *progress; /* or NULL */
} BtSolveInput;

/* Put into words outside the engine. */
typedef enum {
  BT_WARN_TOO_FEW_NODES,
  BT_WARN_TOO_FEW_TO_CLOSE,
  BT_WARN_REPEATED_NODE,
  BT_WARN_OUT_OF_RANGE,
  BT_WARN_UNSOLVABLE,
  BT_WARN_HEIGHT_IGNORED,
  BT_WARN_NO_CONIC,
  BT_WARN_CURVATURE_FLIPS,
  BT_WARN_CURVATURE_JUMPS,
  BT_WARN_NOT_CONVEX,
  BT_WARN_PINS_NEED_FAIR,
  BT_WARN_TANGENT_UNMET,
  BT_WARN_CURVATURE_UNMET,
  BT_WARN_LINES_MEET,
  BT_WARN_KINK, /* value: degrees */
  BT_WARN_NODE_DROPPED,
  BT_WARN_BAD_KNOTS, /* value: how many are needed */
  BT_WARN_KNOTS_MISS_CORNER,
  BT_WARN_BAD_WEIGHTS,        /* value: how many are needed */
  BT_WARN_BAD_CONTROL_POINTS, /* value: the least that are needed */
  BT_WARN_COUNT_CHANGED,      /* value: the count used */
  BT_WARN_UNDERDETERMINED,
  BT_WARN_TOLERANCE_UNMET, /* value: the deviation */
  BT_WARN_PARAMETER_ORDER,
  BT_WARN_ASYMMETRIC,
  BT_WARN_TOO_MANY_RINGS,
  BT_WARN_OFFSET_TOO_FAR,
  BT_WARN_NOTHING_TO_FILL,
  BT_WARN_COUNT
} BtWarningCode;

#define BT_NO_NODE (-1)

typedef struct {
  BtWarningCode code;
  int node;
  double value;
} BtWarning;

typedef struct {
  BtVec *feet; /* for each node, the nearest point of the curve */
  double max, rms;
  int worst_node;
} BtDeviation;

typedef struct {
  BtPath *path;
  GArray *warnings;       /* of BtWarning */
  GArray *added_points;   /* of BtVec: what the construction passes through besides the nodes */
  BtNurbs *nurbs;         /* the same curve, where the algorithm makes one */
  BtDeviation *deviation; /* where the curve only comes near its nodes */
  bool is_draft;          /* a quick stand-in for the full result */
} BtSolution;

BtSolution *bt_solution_new (bool closed);
void bt_solution_free (BtSolution *solution);
void bt_solution_warn (BtSolution *solution, BtWarningCode code, int node, double value);

/* Leaves only the warnings. */
void bt_solution_discard_curve (BtSolution *solution);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSolution, bt_solution_free)
