/* B-splines, from the cubic C² spline of Finn, “Bezier Splines II” (course notes, MA 323
 * Geometric Modelling), to full NURBS. Passing through the nodes is global interpolation, as in
 * Piegl and Tiller, “The NURBS Book”. */

#include "algorithms/bt-algorithm.h"
#include "algorithms/bt-run.h"
#include "numeric/bt-band.h"

#include <float.h>
enum {
  THROUGH_NODES,
  KNOTS,
  DEGREE
};

static const char *const knot_choices[] = { "centripetal", "chord", "uniform", NULL };
/* For each choice, the power of the chords that spaces the parameters. */
static const double chord_powers[] = { 0.5, 1, 0 };

static const BtOption options[] = {
  [THROUGH_NODES] = { "through_nodes", BT_OPTION_FLAG, .fallback = true },
  [KNOTS] = { "knots", BT_OPTION_CHOICE, knot_choices, .takes_numbers = true, .min = -DBL_MAX,
              .max = DBL_MAX },
  [DEGREE] = { "degree", BT_OPTION_INTEGER, .min = 1, .max = BT_MAX_DEGREE, .fallback = 3 },
};

typedef struct {
  int degree;
  bool through_nodes;
  double chord_power;
} Settings;

static BtNurbs *
nurbs_on_nodes (const BtRun *run, int degree)
{
  BtNurbs *nurbs =
      bt_nurbs_new (run->cyclic ? degree : MIN (degree, run->count - 1), run->count, run->cyclic);

  for (int i = 0; i < run->count; i++)
    nurbs->controls[i] = (BtControlPoint) { bt_run_point (run, i), bt_run_node (run, i)->weight };
  return nurbs;
}

/* Knots at the nodes for an odd degree and between them for an even one, which keeps the system
 * well conditioned. An open curve has none at the nodes next to its ends. */
static void
set_interpolating_knots (BtNurbs *nurbs, const double *u)
{
  int p = nurbs->degree;
  int n = nurbs->count;

  bt_nurbs_average_knots (nurbs, u);
  for (int k = nurbs->periodic ? p : p + 1; k < (nurbs->periodic ? n + p + 1 : n); k++) {
    int before = k - p / 2 - 1;
    int after = k - (p + 1) / 2;

    nurbs->knots[k] =
        (u[before % n] + floor ((double) before / n) + u[after % n] + floor ((double) after / n)) /
        2;
  }
  if (nurbs->periodic)
    bt_nurbs_extend_knots (nurbs);
}

/* The row that puts the curve at `u` on a node. */
static void
add_row (BtBandMatrix *band, const BtNurbs *nurbs, int row, double u)
{
  int p = nurbs->degree;
  int span = bt_nurbs_locate (nurbs, &u);
  double basis[BT_MAX_DEGREE + 1];
  double sum = 0;

  bt_nurbs_basis (nurbs, span, u, basis);
  for (int i = 0; i <= p; i++) {
    basis[i] *= bt_nurbs_control (nurbs, span - p + i)->weight;
    sum += basis[i];
  }
  for (int i = 0; i <= p; i++)
    if (basis[i] != 0)
      bt_band_add (band, row, bt_wrap (span - p + i, nurbs->count), basis[i] / sum);
}

/* Moves the control points from the nodes to where the curve passes through node i at u[i]. */
static bool
interpolate (BtNurbs *nurbs, const double *u)
{
  int n = nurbs->count;
  g_autoptr (BtBandMatrix) band = bt_band_new (BT_BAND_GENERAL, n, nurbs->degree, nurbs->periodic);
  g_autofree double *x = g_new (double, n);
  BtVec origin = nurbs->controls[0].point;

  for (int row = 0; row < n; row++)
    add_row (band, nurbs, row, u[row]);
  if (!bt_band_factorise (band))
    return false;

  for (int axis = 0; axis < 3; axis++) {
    int inset = nurbs->periodic ? 0 : 1; /* clamped ends are already exact */

    for (int i = 0; i < n; i++)
      x[i] = bt_coordinate_of (nurbs->controls[i].point, axis) - bt_coordinate_of (origin, axis);
    if (!bt_band_solve (band, x))
      return false;
    for (int i = inset; i < n - inset; i++)
      *bt_coordinate (&nurbs->controls[i].point, axis) = x[i] + bt_coordinate_of (origin, axis);
  }
  return true;
}

static BtNurbs *
solve_run (const BtRun *run, const Settings *settings)
{
  g_autoptr (BtNurbs) nurbs = nurbs_on_nodes (run, settings->degree);

  if (!settings->through_nodes && settings->chord_power == 0) {
    bt_nurbs_set_uniform_knots (nurbs);
    return g_steal_pointer (&nurbs);
  }

  g_autofree double *u = bt_run_parameters (run, settings->chord_power);

  if (!settings->through_nodes) {
    bt_nurbs_average_knots (nurbs, u);
    return g_steal_pointer (&nurbs);
  }
  set_interpolating_knots (nurbs, u);
  return interpolate (nurbs, u) ? g_steal_pointer (&nurbs) : NULL;
}

static BtProvenance
provenance_in_run (const BtNurbs *nurbs, int span, gconstpointer data)
{
  const BtRun *run = data;
  int first = span - nurbs->degree;
  BtProvenance provenance = bt_run_provenance (run, first, nurbs->degree);

  provenance.corner &= bt_nurbs_touches (nurbs, first);
  return provenance;
}

/* A run too short for the degree is one Bézier segment, raised so that it can join the others.
 * Takes over `nurbs`. */
static BtNurbs *
raise_degree (BtNurbs *nurbs, int degree)
{
  if (nurbs->degree == degree)
    return nurbs;

  g_autoptr (BtNurbs) low = nurbs;
  BtSegment segment = bt_nurbs_segment (low, low->degree);
  BtSegment raised = bt_segment_elevated (&segment, degree);
  BtNurbs *high = bt_nurbs_new (degree, degree + 1, false);

  memcpy (high->controls, raised.controls, high->count * sizeof (BtControlPoint));
  bt_nurbs_set_uniform_knots (high);
  return high;
}

static BtNurbs *
join_runs (GPtrArray *fragments, bool closed)
{
  BtNurbs **each = (BtNurbs **) fragments->pdata;
  int degree = 1;

  if (fragments->len == 1 && each[0]->periodic == closed)
    return g_ptr_array_steal_index (fragments, 0);
  for (guint i = 0; i < fragments->len; i++)
    degree = MAX (degree, each[i]->degree);
  for (guint i = 0; i < fragments->len; i++)
    each[i] = raise_degree (each[i], degree);
  return bt_nurbs_join (each, (int) fragments->len, closed);
}

static void
solve_between_corners (const BtSolveInput *input, const Settings *settings, BtSolution *solution)
{
  g_auto (BtRun) whole = bt_run_of_curve (input, solution);

  if (bt_run_solve_degenerate (&whole, solution))
    return;

  g_autoptr (GArray) runs = bt_run_split (&whole, NULL, NULL);
  g_autoptr (GPtrArray) fragments = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_nurbs_free);

  for (guint i = 0; i < runs->len; i++) {
    const BtRun *run = &g_array_index (runs, BtRun, i);
    BtNurbs *fragment = solve_run (run, settings);

    if (!fragment) {
      bt_solution_discard_curve (solution);
      bt_solution_warn (solution, BT_WARN_UNSOLVABLE, BT_NO_NODE, 0);
      return;
    }
    bt_nurbs_append_to (fragment, solution->path, provenance_in_run, run);
    g_ptr_array_add (fragments, fragment);
  }
  solution->nurbs = join_runs (fragments, input->closed);
}

/* False, with a warning, if they do not suit the curve or its corners. */
static bool
set_given_knots (BtNurbs *nurbs, const BtSolveInput *input, BtNumbers knots, BtSolution *solution)
{
  if (!bt_nurbs_set_knots (nurbs, knots.values, knots.count)) {
    bt_solution_warn (solution, BT_WARN_BAD_KNOTS, BT_NO_NODE, bt_nurbs_knot_count (nurbs));
    return false;
  }
  for (int i = 0; i < input->count; i++) {
    if (input->nodes[i].corner && !bt_nurbs_touches (nurbs, i)) {
      bt_solution_warn (solution, BT_WARN_KNOTS_MISS_CORNER, i, 0);
      return false;
    }
  }
  return true;
}

/* A knot vector counts every node, so repeated ones stay. */
static bool
solve_with_knots (const BtSolveInput *input, const Settings *settings, BtNumbers knots,
                  BtSolution *solution)
{
  g_autofree int *every = g_new (int, input->count);
  g_autofree double *u = g_new0 (double, input->count);
  BtRun run = { input->nodes, every, input->count, 0, input->count, input->closed };

  for (int i = 0; i < input->count; i++)
    every[i] = i;

  g_autoptr (BtNurbs) nurbs = nurbs_on_nodes (&run, settings->degree);

  if (!set_given_knots (nurbs, input, knots, solution))
    return false;

  for (int i = 0; i < input->count; i++)
    u[i] = bt_nurbs_greville (nurbs, i);
  if (settings->through_nodes && !interpolate (nurbs, u)) {
    bt_solution_warn (solution, BT_WARN_BAD_KNOTS, BT_NO_NODE, bt_nurbs_knot_count (nurbs));
    return false;
  }
  bt_nurbs_append_to (nurbs, solution->path, provenance_in_run, &run);
  solution->nurbs = g_steal_pointer (&nurbs);
  return bt_path_segment_count (solution->path) > 0;
}

static void
solve (const BtSolveInput *input, BtSolution *solution)
{
  BtNumbers knots = bt_option_numbers (&options[KNOTS], input->options);
  /* Given knots that do not suit give way to even ones. */
  bool is_even = bt_options_hold_list (input->options, options[KNOTS].key);
  Settings settings = {
    .degree = (int) bt_option_number (&options[DEGREE], input->options),
    .through_nodes = bt_option_flag (&options[THROUGH_NODES], input->options),
    .chord_power = is_even ? 0 : chord_powers[bt_option_choice (&options[KNOTS], input->options)],
  };

  if (knots.count > 0 && input->count >= 2 && solve_with_knots (input, &settings, knots, solution))
    return;
  bt_solution_discard_curve (solution);
  solve_between_corners (input, &settings, solution);
}

const BtAlgorithm bt_bspline_algorithm = {
  .key = "bspline",
  .options = options,
  .option_count = G_N_ELEMENTS (options),
  .uses = BT_USES_HEIGHT | BT_USES_WEIGHT,
  .solve = solve,
};
