/* A run is a stretch of distinct nodes that an algorithm solves in one fragment. Below, `i` counts
 * from the run's first node, and wraps round the whole curve. */
#pragma once

#include "algorithms/bt-solution.h"

typedef struct {
  const BtNode *nodes; /* all of the curve's; borrowed */

  int *distinct; /* indices of those that are no repeat */
  int distinct_count;
  int start;   /* where in `distinct` the run begins; it may wrap round */
  int count;   /* of the run's nodes */
  bool cyclic; /* its last node leads on to its first */
} BtRun;

/* Whether a run must end at its node `i`. */
typedef bool (*BtRunBreak) (const BtRun *whole, int i, gconstpointer data);

/* The whole curve as one run, which borrows the input's nodes. A node that coincides with the
 * one before is left out, with a warning. Release it with bt_run_clear(). */
BtRun bt_run_of_curve (const BtSolveInput *input, BtSolution *solution);

/* Only for a run from bt_run_of_curve(), which owns `distinct`. */
void bt_run_clear (BtRun *whole);

/* If the curve has too few nodes for any method, gives it a warning and returns true. A closed
 * curve of two nodes also gets a line there and back. */
bool bt_run_solve_degenerate (const BtRun *whole, BtSolution *solution);

/* Cuts the whole curve at its corners, and wherever `breaks_at` says unless that is NULL, into an
 * array of BtRun that borrow from `whole`. Neighbours share the node between them. A closed curve
 * stays cyclic only if it has no break. Free it with g_array_unref(). */
GArray *bt_run_split (const BtRun *whole, BtRunBreak breaks_at, gconstpointer data);

/* Whether node `i` is a corner. */
bool bt_run_has_corner_at (const BtRun *run, int i);

/* For a segment that covers `spans` spans from node `i` on. */
BtProvenance bt_run_provenance (const BtRun *run, int i, int spans);

/* bt_run_spans() + 1 parameters, ascending from 0 to 1; a cyclic run's last is the return to its
 * first node. Steps are in proportion to a power of the chords: 0 is uniform, 1 chord length,
 * and ½ centripetal (Lee, “Choosing nodes in parametric curve interpolation”). Free them with
 * g_free(). */
double *bt_run_parameters (const BtRun *run, double power);

/* How many spans it has, the closing one included. */
static inline int
bt_run_spans (const BtRun *run)
{
  return run->cyclic ? run->count : run->count - 1;
}

/* The index of node `i` among all of the curve's, as warnings and provenance need it. */
static inline int
bt_run_index (const BtRun *run, int i)
{
  return run->distinct[bt_wrap (run->start + i, run->distinct_count)];
}

static inline const BtNode *
bt_run_node (const BtRun *run, int i)
{
  return &run->nodes[bt_run_index (run, i)];
}

static inline BtVec
bt_run_point (const BtRun *run, int i)
{
  return bt_run_node (run, i)->point;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtRun, bt_run_clear)
