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
is_symmetric (const BtShape *shape)
{
  BtAffine mirror = bt_axis_mirror (shape->curve->symmetry);
  const BtDeviation *deviation = shape->solution->deviation;
  double slack = SYMMETRY_SLACK * shape->measures->length + (deviation ? 2 * deviation->max : 0);
  int count = shape->measures->count;

  for (int i = 0; i < count; i += 1 + count / SYMMETRY_SAMPLES) {
    BtVec image =
        bt_affine_apply (&mirror, bt_path_pose (bt_shape_path (shape), (BtPlace){ i, 0.4 }).point);

    if (bt_path_index_nearest (bt_shape_index (shape), image, slack).place.segment < 0)
      return false;
  }
  return true;
}

static int
count_rings (const BtShape *shape)
{
  const BtCurve *curve = shape->curve;
  BtVec size = bt_box_size (shape->measures->bounds);
  double count = curve->offsets.count;

  if (curve->offsets.distance == 0 || shape->measures->count == 0)
    return 0;
  if (fmax (fabs (curve->offsets.distance), curve->offsets.tool_diameter) >
      MAX_OFFSET_SIZES * bt_norm (size)) {
    bt_solution_warn (shape->solution, BT_WARN_OFFSET_TOO_FAR, BT_NO_NODE, 0);
    return 0;
  }
  if (curve->offsets.fills && !curve->closed)
    bt_solution_warn (shape->solution, BT_WARN_NOTHING_TO_FILL, BT_NO_NODE, 0);
  if (curve->offsets.fills)
    count = curve->closed ? ceil (fmin (size.x, size.y) / 2 / fabs (curve->offsets.distance)) : 1;
  if (count <= BT_MAX_RINGS && count * shape->measures->count <= MAX_OFFSET_WORK)
    return (int) count;
  bt_solution_warn (shape->solution, BT_WARN_TOO_MANY_RINGS, BT_NO_NODE, 0);
  return 0;
}

static BtSolution *
patch_of (const BtCurve *curve, const BtShape *earlier)
{
  BtInput input = bt_curve_input (curve);
  BtInput old_input = bt_curve_input (earlier->curve);

  if (curve->algorithm != earlier->curve->algorithm)
    return NULL;
  return bt_solve_patch (curve->algorithm, &input, &old_input, earlier->solution);
}

static void
solve (BtShape *shape, BtQuality quality, const BtShape *earlier, BtProgress *progress)
{
  BtInput input = bt_curve_input (shape->curve);

  input.draft = quality == BT_QUALITY_QUICK;
  input.progress = progress;
  shape->solution = input.draft && earlier ? patch_of (shape->curve, earlier) : NULL;
  shape->is_patched = shape->solution != NULL;
  if (!shape->is_patched)
    shape->solution = bt_solve (shape->curve->algorithm, &input);
}

BtShape *
bt_shape_new (const BtCurve *curve, BtQuality quality, BtProgress *progress)
{
  return bt_shape_new_after (curve, quality, NULL, progress);
}

BtShape *
bt_shape_new_after (const BtCurve *curve, BtQuality quality, const BtShape *earlier,
                    BtProgress *progress)
{
  BtShape *shape = g_atomic_rc_box_new0 (BtShape);

  shape->curve = bt_curve_ref (curve);
  solve (shape, quality, earlier, progress);
  shape->measures = earlier ? bt_measures_new_after (bt_shape_path (shape), bt_shape_path (earlier),
                                                     earlier->measures)
                            : bt_measures_new (bt_shape_path (shape));
  shape->ring_count = count_rings (shape);
  if (curve->symmetry.on && !shape->solution->is_draft && !is_symmetric (shape))
    bt_solution_warn (shape->solution, BT_WARN_ASYMMETRIC, BT_NO_NODE, 0);
  return shape;
}

BtShape *
bt_shape_ref (const BtShape *shape)
{
  return g_atomic_rc_box_acquire ((BtShape *) shape);
}

static void
shape_clear (gpointer data)
{
  BtShape *shape = data;

  g_clear_pointer (&shape->features, bt_features_free);
  g_clear_pointer (&shape->index, bt_path_index_free);
  bt_measures_free (shape->measures);
  bt_solution_free (shape->solution);
  bt_curve_unref (shape->curve);
}

void
bt_shape_unref (BtShape *shape)
{
  g_atomic_rc_box_release_full (shape, shape_clear);
}

const BtPathIndex *
bt_shape_index (const BtShape *shape)
{
  BtPathIndex **slot = (BtPathIndex **) &shape->index;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_path_index_new (bt_shape_path (shape)));
  return *slot;
}

const BtFeatures *
bt_shape_features (const BtShape *shape)
{
  BtFeatures **slot = (BtFeatures **) &shape->features;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_features_new (bt_shape_path (shape), shape->measures));
  return *slot;
}

BtContinuity
bt_shape_marked_joint (const BtShape *shape, int segment)
{
  BtContinuity continuity = shape->measures->joints[segment];

  if (continuity != BT_G0)
    return continuity;
  return bt_path_origin (bt_shape_path (shape), segment).corner || bt_curve_count (shape->curve) < 3
             ? BT_G2
             : BT_G0;
}
