#include "algorithms/bt-run.h"

#include <float.h>

/* Nodes count as one within the sum of three distances. Larger ones drop nodes that were meant;
 * smaller ones leave chords whose direction is rounding. The first is a share of the curve's
 * size. */
#define COINCIDENT 1e-9
/* The second is a share of its distance from the origin. */
#define ROUNDING (64 * DBL_EPSILON)
/* The third is absolute, and keeps the powers of a chord from underflowing. */
#define MIN_DISTANCE 1e-30

static double
coincidence_distance (const BtSolveInput *input)
{
  double size = 0;
  double from_origin = input->count > 0 ? bt_norm (input->nodes[0].point) : 0;

  for (int i = 1; i < input->count; i++) {
    BtVec offset = bt_sub (input->nodes[i].point, input->nodes[0].point);
    double squared = bt_dot (offset, offset);

    size = MAX (size, squared);
  }
  return COINCIDENT * sqrt (size) + ROUNDING * from_origin + MIN_DISTANCE;
}

/* Of two coincident nodes the earlier stays, unless only the other is a corner. */
static void
merge_repeat (const BtNode *nodes, int *kept, int repeat, BtSolution *solution)
{
  bool swap = nodes[repeat].corner && !nodes[*kept].corner;

  bt_solution_warn (solution, BT_WARN_REPEATED_NODE, swap ? *kept : repeat, 0);
  if (swap)
    *kept = repeat;
}

BtRun
bt_run_of_curve (const BtSolveInput *input, BtSolution *solution)
{
  const BtNode *nodes = input->nodes;
  double limit = coincidence_distance (input);
  int *kept = g_new0 (int, input->count + 1);
  int count = 0;

  for (int i = 0; i < input->count; i++) {
    if (count > 0 && bt_distance (nodes[i].point, nodes[kept[count - 1]].point) <= limit)
      merge_repeat (nodes, &kept[count - 1], i, solution);
    else
      kept[count++] = i;
  }
  while (input->closed && count > 1 &&
         bt_distance (nodes[kept[0]].point, nodes[kept[count - 1]].point) <= limit) {
    count--;
    merge_repeat (nodes, &kept[0], kept[count], solution);
  }
  return (BtRun) { nodes, kept, count, 0, count, input->closed };
}

void
bt_run_clear (BtRun *whole)
{
  g_clear_pointer (&whole->distinct, g_free);
}

bool
bt_run_solve_degenerate (const BtRun *whole, BtSolution *solution)
{
  if (whole->count < 2) {
    bt_solution_warn (solution, BT_WARN_TOO_FEW_NODES, BT_NO_NODE, 0);
    return true;
  }
  if (whole->count > 2 || !whole->cyclic)
    return false;

  for (int i = 0; i < 2; i++) {
    BtSegment line = bt_segment_line (bt_run_point (whole, i), bt_run_point (whole, i + 1));

    bt_path_append (solution->path, &line, bt_run_provenance (whole, i, 1));
  }
  bt_solution_warn (solution, BT_WARN_TOO_FEW_TO_CLOSE, BT_NO_NODE, 0);
  return true;
}

GArray *
bt_run_split (const BtRun *whole, BtRunBreak breaks_at, gconstpointer data)
{
  g_return_val_if_fail (whole->start == 0 && whole->count == whole->distinct_count, NULL);

  GArray *runs = g_array_new (FALSE, FALSE, sizeof (BtRun));
  BtRun run = *whole;

  while (whole->cyclic && run.start < whole->count && !bt_run_has_corner_at (whole, run.start) &&
         !(breaks_at && breaks_at (whole, run.start, data)))
    run.start++;
  if (run.start == whole->count)
    return g_array_append_vals (runs, whole, 1);

  int last = run.start + bt_run_spans (whole);

  run.cyclic = false;
  for (int i = run.start + 1; i <= last; i++) {
    if (i < last && !bt_run_has_corner_at (whole, i) && !(breaks_at && breaks_at (whole, i, data)))
      continue;
    run.count = i - run.start + 1;
    g_array_append_val (runs, run);
    run.start = i;
  }
  return runs;
}

bool
bt_run_has_corner_at (const BtRun *run, int i)
{
  return bt_run_node (run, i)->corner;
}

BtProvenance
bt_run_provenance (const BtRun *run, int i, int spans)
{
  return (BtProvenance) { bt_run_index (run, i), spans, bt_run_has_corner_at (run, i) };
}

double *
bt_run_parameters (const BtRun *run, double power)
{
  g_return_val_if_fail (run->count >= 1, NULL);
  g_return_val_if_fail (power >= 0, NULL);

  int spans = bt_run_spans (run);
  double *u = g_new0 (double, spans + 1);

  for (int i = 0; i < spans; i++)
    u[i + 1] =
        u[i] + (power == 0
                    ? 1
                    : pow (bt_distance (bt_run_point (run, i), bt_run_point (run, i + 1)), power));
  for (int i = 1; i <= spans; i++)
    u[i] /= u[spans];
  return u;
}
