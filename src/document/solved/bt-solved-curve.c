#include "solved/bt-solved-curve.h"

#include "algorithms/bt-incremental.h"
#include "edits/bt-symmetry.h"

#define SYMMETRY_SAMPLES 32
/* As a share of the curve's length. */
#define SYMMETRY_SLACK 1e-6

#define MAX_OFFSET_SIZES 1000

/* Segments times rings. */
#define MAX_OFFSET_WORK 1e6

static bool
is_symmetric (const BtSolvedCurve *solved)
{
  BtAffine mirror = bt_axis_mirror (solved->curve->symmetry);
  const BtDeviation *deviation = solved->solution->deviation;
  double slack = SYMMETRY_SLACK * solved->measures->length + (deviation ? 2 * deviation->max : 0);
  int count = solved->measures->count;

  for (int i = 0; i < count; i += 1 + count / SYMMETRY_SAMPLES) {
    BtVec image = bt_affine_apply (
        &mirror, bt_path_pose (bt_solved_curve_path (solved), (BtPathLocation){ i, 0.4 }).point);

    if (bt_path_index_nearest (bt_solved_curve_index (solved), image, slack).location.segment < 0)
      return false;
  }
  return true;
}

static int
count_rings (const BtSolvedCurve *solved)
{
  const BtCurve *curve = solved->curve;
  BtVec size = bt_box_size (solved->measures->bounds);
  double count = curve->offsets.count;

  if (curve->offsets.distance == 0 || solved->measures->count == 0)
    return 0;
  if (fmax (fabs (curve->offsets.distance), curve->offsets.tool_diameter) >
      MAX_OFFSET_SIZES * bt_norm (size)) {
    bt_solution_warn (solved->solution, BT_WARN_OFFSET_TOO_FAR, BT_NO_NODE, 0);
    return 0;
  }
  if (curve->offsets.fills && !curve->closed)
    bt_solution_warn (solved->solution, BT_WARN_NOTHING_TO_FILL, BT_NO_NODE, 0);
  if (curve->offsets.fills)
    count = curve->closed ? ceil (fmin (size.x, size.y) / 2 / fabs (curve->offsets.distance)) : 1;
  if (count <= BT_MAX_RINGS && count * solved->measures->count <= MAX_OFFSET_WORK)
    return (int) count;
  bt_solution_warn (solved->solution, BT_WARN_TOO_MANY_RINGS, BT_NO_NODE, 0);
  return 0;
}

static BtSolution *
patch_of (const BtCurve *curve, const BtSolvedCurve *earlier)
{
  BtSolveInput input = bt_curve_input (curve);
  BtSolveInput old_input = bt_curve_input (earlier->curve);

  if (curve->algorithm != earlier->curve->algorithm)
    return NULL;
  return bt_solve_incrementally (curve->algorithm, &input, &old_input, earlier->solution);
}

static void
solve (BtSolvedCurve *solved, BtQuality quality, const BtSolvedCurve *earlier, BtProgress *progress)
{
  BtSolveInput input = bt_curve_input (solved->curve);

  input.draft = quality == BT_QUALITY_DRAFT;
  input.progress = progress;
  solved->solution = input.draft && earlier ? patch_of (solved->curve, earlier) : NULL;
  solved->is_incremental = solved->solution != NULL;
  if (!solved->is_incremental)
    solved->solution = bt_solve (solved->curve->algorithm, &input);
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

  solved->curve = bt_curve_ref (curve);
  solve (solved, quality, earlier, progress);
  solved->measures = earlier
                         ? bt_measures_new_after (bt_solved_curve_path (solved),
                                                  bt_solved_curve_path (earlier), earlier->measures)
                         : bt_measures_new (bt_solved_curve_path (solved));
  solved->ring_count = count_rings (solved);
  if (curve->symmetry.on && !solved->solution->is_draft && !is_symmetric (solved))
    bt_solution_warn (solved->solution, BT_WARN_ASYMMETRIC, BT_NO_NODE, 0);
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
  g_clear_pointer (&solved->index, bt_path_index_free);
  bt_measures_free (solved->measures);
  bt_solution_free (solved->solution);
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
