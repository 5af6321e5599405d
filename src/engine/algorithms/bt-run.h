/* A run is a stretch of distinct nodes that an algorithm solves in one piece. */
#pragma once

#include "algorithms/bt-solution.h"

typedef struct {
  const BtNode *nodes; /* all of the curve's */

  int *distinct; /* indices of those that are no repeat */
  int distinct_count;
  int start; /* where in `distinct` the run begins; it may wrap round */
  int count;
  bool cyclic; /* its last node leads on to its first */
} BtRun;

/* Whether a run must end at its node `i`. */
typedef bool (*BtRunBreak) (const BtRun *whole, int i);

/* The whole curve as one run. Repeated nodes are left out, with a warning. */
BtRun bt_run_of_curve (const BtSolveInput *input, BtSolution *solution);
void bt_run_clear (BtRun *whole);

/* Solves a curve with too few nodes for any method, and says whether this is one. */
bool bt_run_solve_degenerate (const BtRun *whole, BtSolution *solution);

/* An array of BtRun that borrow from `whole`. Neighbours share the node between them. */
GArray *bt_run_split (const BtRun *whole, BtRunBreak breaks_at);
bool bt_run_has_corner_at (const BtRun *run, int i);

/* For a segment that covers `spans` gaps from the run's node `i` on. */
BtProvenance bt_run_provenance (const BtRun *run, int i, int spans);

/* A rising parameter for each node, and for a cyclic run's return to its first, from 0 to 1. Steps
 * are in proportion to a power of the chords: 0 is uniform, ½ centripetal and 1 chord length. */
double *bt_run_parameters (const BtRun *run, double power);

static inline int
bt_run_spans (const BtRun *run)
{
  return run->cyclic ? run->count : run->count - 1;
}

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
