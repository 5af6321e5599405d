/* The rational fit: reads the options, picks the search, and reports the true deviation.
 *
 * Solving for control points with given weights, and for weights with given control points, are the
 * two approaches of Badaev, Hannoshyna and Lahodina. Their linear equations minimise an algebraic
 * error; Batten goes on to minimise distance, with positive weights.
 *
 * Each file of this folder uses only those before it: problem, corridor, state, knots, system,
 * residual-rows, fairing-rows, optimise, weights, search, and this one. */

#include "algorithms/bt-algorithm.h"
#include "algorithms/fit/bt-fit-knots.h"
#include "algorithms/fit/bt-fit-optimise.h"
#include "algorithms/fit/bt-fit-search.h"
#include "measure/bt-nearest.h"

#include <float.h>
/* Of the samples' size; the option's hint quotes it. A finer one needs more control points. */
#define DEFAULT_TOLERANCE_SHARE 0.002
/* Limits on what a file may ask for, so that memory and the products of weights stay in range. */
#define MAX_CONTROL_POINTS 1000000
#define WEIGHT_RANGE 1e9
/* A fit of the points alone to so few nodes is quick enough to need no draft. More would slow a
 * drag; fewer would make small curves jump when it ends. */
#define QUICK_NODES 60
/* Optimised parameters start out centripetal (Lee, "Choosing nodes in parametric curve
 * interpolation", 1989). */
#define AUTO_CHORD_POWER 0.5
/* When the fit of weights to a plain fit's control points stops; see BtFitEffort. */
#define WEIGHT_STEPS 50
#define WEIGHT_GAIN 1e-4

/* A strict fit widens its corridor by this factor, up to so many times, until it meets its
 * tolerance. */
#define WIDENING 3.0
#define MAX_WIDENINGS 5

enum {
  SOLVE,
  DEGREE,
  TOLERANCE,
  COUNT,
  PARAMETERS,
  WEIGHTS,
  CONTROL_POINTS,
  KNOTS,
  STRICT
};
typedef enum {
  SOLVE_POINTS,
  SOLVE_WEIGHTS,
  SOLVE_BOTH
} Unknowns;
enum {
  PARAMETERS_AUTO
};

static const char *const solve_choices[] = { "points", "weights", "both", NULL };
static const char *const parameter_choices[] = { "auto", "uniform", "chord", "centripetal", NULL };
static const double chord_powers[] = { AUTO_CHORD_POWER, 0, 1, 0.5 };

static const BtOption options[] = {
  [SOLVE] = { "solve", BT_OPTION_CHOICE, solve_choices },
  [DEGREE] = { "degree", BT_OPTION_INTEGER, .min = 1, .max = BT_MAX_DEGREE, .fallback = 3 },
  [TOLERANCE] = { "tolerance", BT_OPTION_LENGTH, .min = DBL_MIN, .max = DBL_MAX,
                  .excludes = "count" },
  [COUNT] = { "count", BT_OPTION_INTEGER, .min = 2, .max = MAX_CONTROL_POINTS,
              .excludes = "tolerance" },
  [PARAMETERS] = { "parameters", BT_OPTION_CHOICE, parameter_choices },
  [WEIGHTS] = { "weights", BT_OPTION_NUMBERS, .min = 1 / WEIGHT_RANGE, .max = WEIGHT_RANGE },
  [CONTROL_POINTS] = { "control_points", BT_OPTION_POINTS },
  [KNOTS] = { "knots", BT_OPTION_NUMBERS, .min = -DBL_MAX, .max = DBL_MAX },
  [STRICT] = { "strict", BT_OPTION_FLAG, .fallback = true },
};

/* The options, as they bear on one another. */
typedef struct {
  Unknowns unknowns;
  int degree;
  int count;        /* 0 to go by the tolerance */
  double tolerance; /* 0 if none is given */
  BtNumbers weights, knots;
  BtPoints controls;
} Request;

static Request
read_request (const BtSolveInput *input)
{
  Request request = {
    .unknowns = bt_option_choice (&options[SOLVE], input->options),
    .degree = (int) bt_option_number (&options[DEGREE], input->options),
    .count = (int) bt_option_number (&options[COUNT], input->options),
    .tolerance = bt_option_number (&options[TOLERANCE], input->options),
    .weights = bt_option_numbers (&options[WEIGHTS], input->options),
    .knots = bt_option_numbers (&options[KNOTS], input->options),
  };

  if (request.unknowns == SOLVE_WEIGHTS) {
    request.controls = bt_option_points (&options[CONTROL_POINTS], input->options);
    request.weights = (BtNumbers) { 0 };
  }

  /* Given lists say how many control points there are. */
  if (request.controls.count > 0)
    request.count = request.controls.count;
  else if (request.count == 0 && request.weights.count > 0)
    request.count = request.weights.count;
  else if (request.count == 0 && request.knots.count > 0)
    request.count = MAX (request.knots.count - 1 - request.degree * (input->closed ? 2 : 1), 2);
  return request;
}

/* Brings the count within what the corners need and the nodes can determine. */
static void
check_count (const BtFitProblem *problem, Request *request, BtSolution *solution)
{
  int least = bt_fit_least_count (problem);
  bool has_lists =
      request->weights.count > 0 || request->knots.count > 0 || request->controls.count > 0;
  int most = has_lists ? MAX (request->count, least) : MAX (problem->count, least);
  int count = CLAMP (request->count, least, most);

  if (request->controls.count > 0 && count != request->count) {
    bt_solution_warn (solution, BT_WARN_BAD_CONTROL_POINTS, BT_NO_NODE, least);
    request->controls = (BtPoints) { 0 };
  } else if (count != request->count) {
    bt_solution_warn (solution, BT_WARN_COUNT_CHANGED, BT_NO_NODE, count);
  } else if (count > MAX (problem->count, least) && request->controls.count == 0) {
    bt_solution_warn (solution, BT_WARN_UNDERDETERMINED, BT_NO_NODE, 0);
  }
  request->count = count;

  if (request->weights.count > 0 && request->weights.count != count) {
    bt_solution_warn (solution, BT_WARN_BAD_WEIGHTS, BT_NO_NODE, count);
    request->weights = (BtNumbers) { 0 };
  }
}

/* Also moves the corners onto those knots, and fixes them. NULL, with a warning, if they do not
 * suit. */
static BtNurbs *
curve_on_given_knots (BtFitProblem *problem, const Request *request, BtSolution *solution)
{
  g_autoptr (BtNurbs) curve = bt_nurbs_new (problem->degree, request->count, problem->cyclic);

  if (!bt_nurbs_set_knots (curve, request->knots.values, request->knots.count)) {
    bt_solution_warn (solution, BT_WARN_BAD_KNOTS, BT_NO_NODE, bt_nurbs_knot_count (curve));
    return NULL;
  }

  double start = bt_nurbs_domain_start (curve);
  double width = bt_nurbs_domain_end (curve) - start;
  g_autofree BtFitSample *unaligned =
      g_memdup2 (problem->samples, problem->count * sizeof (BtFitSample));

  for (int i = 0; i < bt_nurbs_knot_count (curve); i++)
    curve->knots[i] = (curve->knots[i] - start) / width;

  int corner = bt_fit_align_corners (problem, curve);

  if (corner != BT_NO_NODE) {
    bt_solution_warn (solution, BT_WARN_KNOTS_MISS_CORNER, corner, 0);
    memcpy (problem->samples, unaligned, problem->count * sizeof (BtFitSample));
    return NULL;
  }
  problem->freedom.knots = false;
  return g_steal_pointer (&curve);
}

static BtFitState *
fit_given_control_points (BtFitProblem *problem, BtPoints controls, BtNurbs *curve)
{
  for (int i = 0; i < controls.count; i++) {
    curve->controls[i].point = controls.values[i];
    if (controls.values[i].z != 0)
      problem->dimensions = 3;
  }
  problem->freedom.points = false;
  problem->freedom.weights = true;
  return bt_fit_on_controls (problem, curve);
}

static bool
has_inner_anchor (const BtFitProblem *problem)
{
  int inset = problem->cyclic ? 0 : 1;

  for (int i = inset; i < problem->count - inset; i++)
    if (problem->samples[i].anchor)
      return true;
  return false;
}

static BtFitState *
fit_by_count (BtFitProblem *problem, const Request *request, BtSolution *solution)
{
  BtNurbs *curve =
      request->knots.count > 0 ? curve_on_given_knots (problem, request, solution) : NULL;

  if (!curve && request->weights.count == 0 && request->controls.count == 0)
    return bt_fit_to_count (problem, request->count);
  if (!curve) {
    curve = bt_fit_place_knots (problem, request->count);
    /* A hand-made polygon suits even knots, not ones that follow the nodes. */
    if (request->controls.count > 0 && !has_inner_anchor (problem))
      bt_nurbs_set_uniform_knots (curve);
  }
  if (request->controls.count > 0)
    return fit_given_control_points (problem, request->controls, curve);

  for (int i = 0; i < request->weights.count; i++)
    curve->controls[i].weight = request->weights.values[i];
  return bt_fit_on_knots (problem, curve);
}

/* With few nodes, the corridor can be all that keeps a fit from them. */
static BtFitState *
fit_by_tolerance (BtFitProblem *problem, bool is_strict)
{
  BtFitState *state = bt_fit_to_tolerance (problem);

  for (int i = 0; is_strict && i < MAX_WIDENINGS && state->worst > problem->tolerance; i++) {
    for (int gap = 0; gap < bt_fit_gap_count (problem); gap++)
      problem->gaps[gap].half_width *= WIDENING;
    bt_fit_state_free (state);
    state = bt_fit_to_tolerance (problem);
  }
  return state;
}

/* With no control points given, the weights are solved for those of a plain fit. */
static void
refine_weights (const BtFitProblem *problem, BtFitState **state)
{
  BtFitFreedom freedom = { .weights = true, .parameters = problem->freedom.parameters };
  BtFitState *weighted = bt_fit_state_copy (problem, *state);

  bt_fit_optimise (problem, &weighted, (BtFitEffort) { freedom, WEIGHT_STEPS, WEIGHT_GAIN });
  if (weighted->worst <= MAX ((*state)->worst, problem->tolerance)) {
    bt_fit_state_free (*state);
    *state = weighted;
  } else {
    bt_fit_state_free (weighted);
  }
}

typedef struct {
  const BtFitProblem *problem;
  const BtFitState *state;
  const BtSolveInput *input;
} Result;

static BtProvenance
provenance_of_span (const BtNurbs *curve, int span, gconstpointer data)
{
  const Result *result = data;
  const BtFitProblem *problem = result->problem;
  int first =
      bt_find_interval (result->state->u, 0, bt_fit_gap_count (problem) - 1, curve->knots[span]);
  int last = bt_find_interval (result->state->u, first, bt_fit_gap_count (problem) - 1,
                               curve->knots[span + 1]);
  const BtFitSample *sample = &problem->samples[first];
  bool at_corner = result->input->nodes[sample->node].corner && sample->u == curve->knots[span];
  /* The seam of a closed curve may lie before its first node, or after. */
  int before = problem->cyclic && !at_corner ? 1 : 0;

  return (BtProvenance) { bt_wrap (sample->node - before, result->input->count),
                          last - first + 1 + 2 * before, at_corner };
}

static BtDeviation *
measure_deviation (const BtSolveInput *input, const BtPath *path)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (path);
  BtDeviation *deviation = g_new0 (BtDeviation, 1);
  double sum = 0;

  deviation->feet = g_new (BtVec, input->count);
  for (int i = 0; i < input->count; i++) {
    BtFootPoint foot = bt_path_index_nearest (index, input->nodes[i].point, INFINITY);

    deviation->feet[i] = foot.point;
    sum += bt_square (foot.distance);
    if (foot.distance > deviation->max) {
      deviation->max = foot.distance;
      deviation->worst_node = i;
    }
  }
  deviation->rms = sqrt (sum / input->count);
  return deviation;
}

static void
report (const Result *result, double tolerance, BtSolution *solution)
{
  solution->nurbs = bt_nurbs_copy (result->state->curve);
  bt_nurbs_append_to (solution->nurbs, solution->path, provenance_of_span, result);
  if (solution->is_draft || bt_path_segment_count (solution->path) == 0 ||
      !bt_path_is_valid (solution->path))
    return;

  solution->deviation = measure_deviation (result->input, solution->path);
  if (tolerance > 0 && solution->deviation->max > tolerance)
    bt_solution_warn (solution, BT_WARN_TOLERANCE_UNMET, solution->deviation->worst_node,
                      solution->deviation->max);
}

/* A closed curve starts at a corner if it can: the seam is a knot anyway. */
static void
start_at_corner (BtRun *run)
{
  for (int i = 0; i < run->count; i++)
    if (bt_run_node (run, i)->has_u)
      return;
  for (int i = 0; i < run->count && run->cyclic; i++) {
    if (bt_run_has_corner_at (run, i)) {
      run->start = i;
      return;
    }
  }
}

/* An open curve needs more control points than its degree. */
static int
usable_degree (const Request *request, const BtRun *run)
{
  if (run->cyclic)
    return request->degree;
  if (request->weights.count > 0 || request->knots.count > 0 || request->controls.count > 0)
    return CLAMP (request->count - 1, 1, request->degree);
  return MIN (request->degree,
              (request->count > 0 ? MIN (request->count, run->count) : run->count) - 1);
}

static void
solve (const BtSolveInput *input, BtSolution *solution)
{
  g_auto (BtRun) run = bt_run_of_curve (input, solution);

  if (bt_run_solve_degenerate (&run, solution))
    return;

  Request request = read_request (input);
  int spacing = bt_option_choice (&options[PARAMETERS], input->options);
  bool draft = input->draft && request.controls.count == 0 &&
               (run.count > QUICK_NODES || request.unknowns == SOLVE_BOTH);
  bool all_free = request.unknowns == SOLVE_BOTH && !draft;
  g_auto (BtFitProblem) problem = {
    .degree = usable_degree (&request, &run),
    .freedom = { .points = true,
                 .weights = all_free,
                 .knots = all_free,
                 .parameters = spacing == PARAMETERS_AUTO },
    .draft = draft,
    .progress = input->progress,
  };

  start_at_corner (&run);
  bt_fit_problem_init (&problem, &run, chord_powers[spacing], solution);
  if (request.count > 0)
    check_count (&problem, &request, solution);
  else
    problem.tolerance =
        request.tolerance > 0 ? request.tolerance : DEFAULT_TOLERANCE_SHARE * problem.size;
  bt_fit_build_corridor (&problem);

  g_autoptr (BtFitState) state =
      request.count > 0
          ? fit_by_count (&problem, &request, solution)
          : fit_by_tolerance (&problem, bt_option_flag (&options[STRICT], input->options));

  if (request.unknowns == SOLVE_WEIGHTS && request.controls.count == 0 && !draft)
    refine_weights (&problem, &state);
  solution->is_draft = draft;
  report (&(Result) { &problem, state, input }, MAX (request.tolerance, problem.tolerance),
          solution);
}

const BtAlgorithm bt_fit_algorithm = {
  .key = "rational-fit",
  .options = options,
  .option_count = G_N_ELEMENTS (options),
  .uses = BT_USES_HEIGHT | BT_USES_PARAMETER,

  .solve = solve,
};
