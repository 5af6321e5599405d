#include "solved/bt-solved-curve.h"

#include "algorithms/bt-incremental.h"
#include "algorithms/bt-strays.h"
#include "edits/bt-symmetry.h"
#include "measure/bt-along.h"

/* An algorithm that treats the halves differently does so all along, so a few samples find it. They
 * lie off a segment's middle, which a lopsided segment may still get right. */
#define SYMMETRY_SAMPLES 32
#define SYMMETRY_SAMPLE_T 0.4

/* As a share of the curve's length: above the solvers' rounding, and below what can be seen. */
#define SYMMETRY_SLACK 1e-6

/* An offset over this many times the curve's size is a slip of the unit, and costly to fit. */
#define MAX_OFFSET_SIZES 1000

/* As a share of the curve's length: a notch at its end may be so far beyond, by rounding. */
#define NOTCH_SLACK 1e-9

/* Segments times rings. More would take minutes. */
#define MAX_OFFSET_WORK 1e6

static bool
is_symmetric (const BtSolvedCurve *solved)
{
  BtAffine mirror = bt_axis_mirror (solved->curve->symmetry);
  const BtDeviation *deviation = solved->solution->deviation;
  double slack = SYMMETRY_SLACK * solved->measures->length + (deviation ? 2 * deviation->max : 0);
  int count = solved->measures->count;

  for (int i = 0; i < count; i += 1 + count / SYMMETRY_SAMPLES) {
    BtVec image = bt_affine_apply (&mirror, bt_path_pose (bt_solved_curve_path (solved),
                                                          (BtPathLocation) { i, SYMMETRY_SAMPLE_T })
                                                .point);

    if (bt_path_index_nearest (bt_solved_curve_index (solved), image, slack).location.segment < 0)
      return false;
  }
  return true;
}

static int
count_rings (const BtSolvedCurve *solved, BtSolution *solution)
{
  const BtCurve *curve = solved->curve;
  BtVec size = bt_box_size (solved->measures->bounds);
  double count = MAX (curve->offsets.count, 1);
  double farthest = fmax (fabs (curve->offsets.distance), fabs (bt_curve_ring_distance (curve, 0)));

  if (!bt_curve_has_offsets (curve) || solved->measures->count == 0)
    return 0;
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->has_allowance)
      farthest = fmax (farthest, fabs (bt_curve_node (curve, i)->allowance));
  if (fmax (farthest, curve->offsets.tool_diameter) > MAX_OFFSET_SIZES * bt_norm (size)) {
    bt_solution_warn (solution, BT_WARN_OFFSET_TOO_FAR, BT_NO_NODE, 0);
    return 0;
  }
  if (curve->offsets.fills && !curve->closed)
    bt_solution_warn (solution, BT_WARN_NOTHING_TO_FILL, BT_NO_NODE, 0);
  if (curve->offsets.fills)
    count =
        bt_curve_is_pocket (curve) ? bt_curve_rings_to_fill (curve, solved->measures->bounds) : 1;
  if (count <= BT_MAX_RINGS && count * solved->measures->count <= MAX_OFFSET_WORK)
    return (int) count;
  bt_solution_warn (solution, BT_WARN_TOO_MANY_RINGS, BT_NO_NODE, 0);
  return 0;
}

static void
check_markings (const BtSolvedCurve *solved, BtSolution *solution)
{
  const BtCurve *curve = solved->curve;
  BtSolveInput input = bt_curve_input (curve);

  for (int i = 0; i < input.count; i++)
    if (input.nodes[i].has_allowance &&
        (!bt_node_starts_edge (&input, i) || bt_curve_is_pocket (curve)))
      bt_solution_warn (solution, BT_WARN_ALLOWANCE_UNUSED, i, 0);
  for (int i = 0; i < bt_list_count (curve->notches) && solved->measures->count > 0; i++) {
    int node = bt_curve_notch_node (curve, i);
    double distance = bt_curve_notch (curve, i)->distance;
    double along = curve->closed || node == BT_NO_NODE
                       ? distance
                       : bt_solved_curve_notch_arc_length (solved, i);

    if (fabs (along / solved->measures->length - 0.5) > 0.5 + NOTCH_SLACK)
      bt_solution_warn (solution, BT_WARN_NOTCH_BEYOND, node, distance);
  }
}

static BtSolution *
solve_incrementally (const BtCurve *curve, const BtSolvedCurve *earlier)
{
  BtSolveInput input = bt_curve_input (curve);
  BtSolveInput old_input = bt_curve_input (earlier->curve);

  if (curve->algorithm != earlier->curve->algorithm)
    return NULL;
  return bt_solve_incrementally (curve->algorithm, &input, &old_input, earlier->solution);
}

static BtSolution *
solve (const BtCurve *curve, BtQuality quality, BtProgress *progress)
{
  BtSolveInput input = bt_curve_input (curve);

  input.draft = quality == BT_QUALITY_DRAFT;
  input.progress = progress;
  return bt_solve (curve->algorithm, &input);
}

BtSolvedCurve *
bt_solved_curve_new (const BtCurve *curve, BtQuality quality, BtProgress *progress)
{
  return bt_solved_curve_new_after (curve, quality, NULL, progress);
}

BtSolvedCurve *
bt_solved_curve_new_after (const BtCurve *curve, BtQuality quality, const BtSolvedCurve *earlier,
                           BtProgress *progress)
{
  BtSolvedCurve *solved = g_atomic_rc_box_new0 (BtSolvedCurve);
  BtSolution *solution =
      quality == BT_QUALITY_DRAFT && earlier ? solve_incrementally (curve, earlier) : NULL;

  solved->is_incremental = solution != NULL;
  if (!solution)
    solution = solve (curve, quality, progress);
  solved->curve = bt_curve_ref (curve);
  solved->solution = solution;
  solved->measures = earlier
                         ? bt_measures_new_after (bt_solved_curve_path (solved),
                                                  bt_solved_curve_path (earlier), earlier->measures)
                         : bt_measures_new (bt_solved_curve_path (solved));
  if (!solution->deviation && !bt_curve_nodes_are_controls (curve)) {
    BtSolveInput input = bt_curve_input (curve);

    bt_warn_of_strays (&input, solved->measures, solution);
  }
  solved->ring_count = count_rings (solved, solution);
  check_markings (solved, solution);
  if (curve->symmetry.on && !solved->solution->is_draft && !is_symmetric (solved))
    bt_solution_warn (solution, BT_WARN_ASYMMETRIC, BT_NO_NODE, 0);
  return solved;
}

BtSolvedCurve *
bt_solved_curve_ref (const BtSolvedCurve *solved)
{
  return g_atomic_rc_box_acquire ((BtSolvedCurve *) solved);
}

static void
shape_clear (gpointer data)
{
  BtSolvedCurve *solved = data;

  g_clear_pointer (&solved->features, bt_features_free);
  g_clear_pointer (&solved->edges, g_array_unref);
  g_clear_pointer (&solved->index, bt_path_index_free);
  bt_measures_free ((BtMeasures *) solved->measures);
  bt_solution_free ((BtSolution *) solved->solution);
  bt_curve_unref (solved->curve);
}

void
bt_solved_curve_unref (BtSolvedCurve *solved)
{
  g_atomic_rc_box_release_full (solved, shape_clear);
}

const BtPathIndex *
bt_solved_curve_index (const BtSolvedCurve *solved)
{
  BtPathIndex **slot = (BtPathIndex **) &solved->index;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_path_index_new (bt_solved_curve_path (solved)));
  return *slot;
}

const BtFeatures *
bt_solved_curve_features (const BtSolvedCurve *solved)
{
  BtFeatures **slot = (BtFeatures **) &solved->features;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_features_new (bt_solved_curve_path (solved), solved->measures));
  return *slot;
}

const GArray *
bt_solved_curve_edges (const BtSolvedCurve *solved)
{
  GArray **slot = (GArray **) &solved->edges;
  BtSolveInput input = bt_curve_input (solved->curve);

  if (g_once_init_enter (slot))
    g_once_init_leave (slot,
                       bt_edges_new (&input, bt_solved_curve_path (solved), solved->measures));
  return *slot;
}

double
bt_solved_curve_node_arc_length (const BtSolvedCurve *solved, int node)
{
  BtSolveInput input = bt_curve_input (solved->curve);

  return bt_node_arc_length (&input, node, bt_solved_curve_path (solved), solved->measures);
}

double
bt_solved_curve_notch_arc_length (const BtSolvedCurve *solved, int notch)
{
  const BtNotch *own = bt_curve_notch (solved->curve, notch);

  return bt_solved_curve_node_arc_length (solved, bt_curve_notch_node (solved->curve, notch)) +
         (own->backward ? -own->distance : own->distance);
}

BtPose
bt_solved_curve_pose_along (const BtSolvedCurve *solved, double arc_length)
{
  return bt_along_pose (bt_solved_curve_path (solved), solved->measures, arc_length);
}

BtContinuity
bt_solved_curve_marked_joint (const BtSolvedCurve *solved, int segment)
{
  BtContinuity continuity = solved->measures->joints[segment];

  if (continuity != BT_G0)
    return continuity;
  return bt_path_provenance (bt_solved_curve_path (solved), segment).corner ||
                 bt_curve_node_count (solved->curve) < 3
             ? BT_G2
             : BT_G0;
}

bool
bt_solved_curve_pose_beside (const BtSolvedCurve *solved, int node, BtSide side, BtPose *pose)
{
  g_return_val_if_fail (solved != NULL && pose != NULL, false);

  const BtFillet *fillet = bt_solution_fillet_at (solved->solution, node);
  const BtPath *path = bt_solved_curve_path (solved);
  int count = bt_path_segment_count (path);
  int leaving = bt_path_find_node (path, node);
  bool leaves = leaving < count && bt_path_provenance (path, leaving).node == node;
  bool is_last = !bt_path_is_closed (path) && node == bt_curve_node_count (solved->curve) - 1;

  if (fillet)
    *pose = fillet->sides[side];
  else if (side == BT_SIDE_OUT && leaves)
    *pose = bt_path_pose (path, (BtPathLocation) { leaving, 0 });
  else if (side == BT_SIDE_IN && leaves && (leaving > 0 || bt_path_is_closed (path)))
    *pose = bt_path_pose (path, (BtPathLocation) { bt_wrap (leaving - 1, count), 1 });
  else if (side == BT_SIDE_IN && is_last && count > 0)
    *pose = bt_path_pose (path, (BtPathLocation) { count - 1, 1 });
  else
    return false;
  return true;
}

bool
bt_solved_curve_pose_at_node (const BtSolvedCurve *solved, int node, BtPose *pose)
{
  return bt_solved_curve_pose_beside (solved, node, BT_SIDE_OUT, pose) ||
         bt_solved_curve_pose_beside (solved, node, BT_SIDE_IN, pose);
}

static BtBox
bounds_of (gconstpointer curves, int index)
{
  return ((const BtSolvedCurve *) ((const GPtrArray *) curves)->pdata[index])->measures->bounds;
}

BtBoxTree *
bt_solved_curves_tree (const GPtrArray *curves)
{
  return bt_box_tree_new ((int) curves->len, BT_ITEMS_SCATTERED, bounds_of, curves);
}
