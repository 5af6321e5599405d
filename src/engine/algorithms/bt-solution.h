/* What goes into an algorithm, and what comes out. Lengths are in the caller's unit. */
#pragma once

#include "algorithms/bt-node.h"
#include "bt-progress.h"
#include "geometry/bt-nurbs.h"
#include "geometry/bt-path.h"

/* Everything in it is borrowed for the length of the solve. */
typedef struct {
  const BtNode *nodes;
  int count; /* of nodes; may be 0 */
  bool closed;
  GVariant *options;    /* a set as in bt-option.h, or NULL for the defaults */
  bool draft;           /* a coarse result is enough, if the full one is too slow for a drag */
  BtProgress *progress; /* or NULL */
} BtSolveInput;

/* How a curve falls short of what was asked. Put into words outside the engine. */
enum {
  BT_WARN_TOO_FEW_NODES,      /* fewer than two distinct ones */
  BT_WARN_TOO_FEW_TO_CLOSE,   /* a closed curve of two nodes */
  BT_WARN_REPEATED_NODE,      /* it coincides with a neighbour, and is left out */
  BT_WARN_OUT_OF_RANGE,       /* value: the furthest allowed from the origin */
  BT_WARN_UNSOLVABLE,         /* the algorithm found no valid curve */
  BT_WARN_NOT_CONVERGED,      /* the curve is smooth, but not the one that the method defines */
  BT_WARN_HEIGHT_IGNORED,     /* the algorithm works in the plane */
  BT_WARN_NO_CONIC,           /* classic: the span from here is a cubic */
  BT_WARN_CURVATURE_FLIPS,    /* classic: to the opposite sign */
  BT_WARN_CURVATURE_JUMPS,    /* classic: with the same sign */
  BT_WARN_NOT_CONVEX,         /* pure: the fair method is used instead */
  BT_WARN_PINS_NEED_FAIR,     /* pure: likewise */
  BT_WARN_TANGENT_UNMET,      /* a pin that the curve does not follow; value: the BtSide */
  BT_WARN_CURVATURE_UNMET,    /* likewise, with no value */
  BT_WARN_FULLNESS_UNMET,     /* the span from here can be no conic */
  BT_WARN_ARC_UNMET,          /* nor the arc that was asked for */
  BT_WARN_SPANS_DISAGREE,     /* the shapes on both sides give this smooth node two curvatures */
  BT_WARN_NODES_NEARLY_TOUCH, /* taut: the curve zigzags between this one and the one before */
  BT_WARN_NOT_A_CORNER,       /* it has a fillet or a one-sided tangent, and is not sharp */
  BT_WARN_FILLET_TOO_LARGE,   /* value: the radius that is drawn */
  BT_WARN_FILLET_NOT_FLAT,    /* the curve is 3D, and its fillets are left out */
  BT_WARN_EASE_UNMET,         /* the edges bend away too soon, and the fillet is an arc */
  BT_WARN_LOOP,               /* one that the nodes do not make */
  BT_WARN_STRAYS,             /* far from the nodes */
  BT_WARN_REVERSES,           /* it turns back on the spot */
  BT_WARN_CROSSES,            /* itself, where the polygon of its nodes does not */
  BT_WARN_LINES_MEET,         /* two straight spans, at an angle, at a smooth node */
  BT_WARN_KINK,               /* value: degrees */
  BT_WARN_NODE_DROPPED,       /* four-point: it fills no group of four */
  BT_WARN_BAD_KNOTS,          /* value: how many are needed */
  BT_WARN_KNOTS_MISS_CORNER,  /* the given knots allow no corner here */
  BT_WARN_BAD_WEIGHTS,        /* value: how many are needed */
  BT_WARN_BAD_CONTROL_POINTS, /* value: the least that are needed */
  BT_WARN_COUNT_CHANGED,      /* value: the count used */
  BT_WARN_UNDERDETERMINED,    /* more control points than the nodes determine */
  BT_WARN_TOLERANCE_UNMET,    /* value: the deviation */
  BT_WARN_PARAMETER_ORDER,    /* its u is not between its neighbours' */
  BT_WARN_ENGINE_COUNT        /* a caller may number its own from here */
};

typedef int BtWarningCode;

#define BT_NO_NODE (-1)

typedef struct {
  BtWarningCode code;
  int node;     /* an index into the input's nodes, or BT_NO_NODE for the whole curve */
  double value; /* as the code says; otherwise 0 */
} BtWarning;

/* How far a fitted curve is from its nodes. */
typedef struct {
  BtVec *feet;     /* for each node, the nearest point of the curve */
  double max, rms; /* the greatest and the root mean square of their distances */
  int worst_node;  /* the index of the node that is furthest */
} BtDeviation;

/* An arc that was put in place of a corner. */
typedef struct {
  int node;
  double radius;   /* as drawn */
  BtPose sides[2]; /* of the corner that it cut off, by BtSide */
} BtFillet;

/* It owns all that it points to. */
typedef struct {
  BtPath *path;           /* never NULL, but it may be empty */
  GArray *warnings;       /* of BtWarning */
  GArray *added_points;   /* of BtVec: what the construction passes through besides the nodes */
  GArray *fillets;        /* of BtFillet */
  BtNurbs *nurbs;         /* the same curve without fillets, or NULL if the algorithm makes none */
  BtDeviation *deviation; /* NULL unless the curve only comes near its nodes */
  bool is_draft;          /* coarse, because the input allowed it */
} BtSolution;

/* With an empty path and no warnings. Free it with bt_solution_free(). */
BtSolution *bt_solution_new (bool closed);
void bt_solution_free (BtSolution *solution);

/* A copy of one that has no deviation, moved by `shift` in x and y, with only the engine's own
 * warnings. Free it likewise. */
BtSolution *bt_solution_shifted (const BtSolution *solution, BtVec shift);

/* Adds a BtWarning with these fields. */
void bt_solution_warn (BtSolution *solution, BtWarningCode code, int node, double value);

/* Whether it has a warning with this code, for any node. */
bool bt_solution_has_warning (const BtSolution *solution, BtWarningCode code);

/* The NURBS if it is the whole shape, and otherwise NULL. */
const BtNurbs *bt_solution_exact_nurbs (const BtSolution *solution);

/* The fillet at a node, or NULL. */
const BtFillet *bt_solution_fillet_at (const BtSolution *solution, int node);

/* Empties the path and drops all that describes it, leaving the warnings. */
void bt_solution_discard_curve (BtSolution *solution);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSolution, bt_solution_free)
