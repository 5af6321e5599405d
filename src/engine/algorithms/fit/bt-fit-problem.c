#include "algorithms/fit/bt-fit-problem.h"

/* A draft keeps at most about this many samples. More follow the nodes better, and slow a drag. */
#define DRAFT_SAMPLES 240

/* Gives the samples from `first` to before `last` parameters between `from` and `to`, in the
 * proportions of `spacing`. */
static void
spread_parameters (BtFitSample *samples, const double *spacing, int first, int last, double from,
                   double to)
{
  for (int i = first; i < last; i++)
    samples[i].u =
        bt_mix (from, to, (spacing[i] - spacing[first]) / (spacing[last] - spacing[first]));
}

static void
set_parameters (BtFitProblem *problem, const BtRun *run, double chord_power, BtSolution *solution)
{
  g_autofree double *spacing = bt_run_parameters (run, chord_power);
  int spans = bt_run_spans (run);
  int known = 0;
  double known_u = bt_run_node (run, 0)->has_u ? bt_run_node (run, 0)->u : 0;
  double end_u = run->cyclic ? known_u + 1 : 1;

  for (int i = 1; i <= spans; i++) {
    const BtNode *node = bt_run_node (run, i);
    bool given = i < run->count && node->has_u;

    /* Only the last node may be at the end, or those after it would have no room. */
    if (given && (node->u <= known_u || (i < spans && node->u >= end_u))) {
      bt_solution_warn (solution, BT_WARN_PARAMETER_ORDER, bt_run_index (run, i), 0);
      problem->samples[i].slides = problem->freedom.parameters && !problem->samples[i].anchor;
      given = false;
    }
    if (!given && i < spans)
      continue;

    spread_parameters (problem->samples, spacing, known, i, known_u, given ? node->u : end_u);
    known = i;
    known_u = given ? node->u : end_u;
  }
  if (!run->cyclic)
    problem->samples[spans].u = known_u;
}

/* Keeps evenly chosen samples, the anchors and the last. */
static void
thin_out (BtFitProblem *problem)
{
  int stride = problem->count / DRAFT_SAMPLES + 1;
  int kept = 0;

  for (int i = 0; i < problem->count; i++)
    if (i % stride == 0 || problem->samples[i].anchor || i == problem->count - 1)
      problem->samples[kept++] = problem->samples[i];
  problem->count = kept;
}

static void
measure_extent (BtFitProblem *problem)
{
  BtBox box = bt_box_empty ();
  double low = problem->samples[0].point.z;
  double high = low;

  for (int i = 0; i < problem->count; i++) {
    BtVec point = problem->samples[i].point;

    box = bt_box_include (box, point);
    low = MIN (low, point.z);
    high = MAX (high, point.z);
  }
  for (int i = 0; i < bt_fit_gap_count (problem); i++)
    problem->length += bt_distance (problem->samples[i].point,
                                    problem->samples[bt_wrap (i + 1, problem->count)].point);
  problem->size = hypot (bt_box_diagonal (box), high - low);
  problem->dimensions = low == 0 && high == 0 ? 2 : 3;
}

void
bt_fit_problem_init (BtFitProblem *problem, const BtRun *run, double chord_power,
                     BtSolution *solution)
{
  g_assert (run->count >= 2);

  problem->samples = g_new0 (BtFitSample, run->count);
  problem->count = run->count;
  problem->cyclic = run->cyclic;

  for (int i = 0; i < run->count; i++) {
    const BtNode *node = bt_run_node (run, i);
    bool is_end = !run->cyclic && (i == 0 || i == run->count - 1);
    bool anchor = node->corner || (is_end && !node->has_u);

    problem->samples[i] =
        (BtFitSample) { node->point, bt_run_index (run, i), 0,
                        problem->freedom.parameters && !anchor && !node->has_u, anchor };
  }
  set_parameters (problem, run, chord_power, solution);
  if (problem->draft)
    thin_out (problem);
  measure_extent (problem);
}

void
bt_fit_problem_clear (BtFitProblem *problem)
{
  g_clear_pointer (&problem->samples, g_free);
  g_clear_pointer (&problem->gaps, g_free);
}

BtVec
bt_fit_polygon_point (const BtFitProblem *problem, const double *parameters, double u)
{
  if (problem->cyclic)
    u -= floor (u - parameters[0]);

  int i = bt_find_interval (parameters, 0, bt_fit_gap_count (problem) - 1, u);
  double width = bt_fit_parameter (problem, parameters, i + 1) - parameters[i];
  double t = width > 0 ? (u - parameters[i]) / width : 0;

  return bt_lerp (problem->samples[i].point,
                  problem->samples[bt_wrap (i + 1, problem->count)].point, CLAMP (t, 0, 1));
}
