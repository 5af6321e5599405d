#include "solved/bt-outline.h"

#include "edits/bt-symmetry.h"

/* An algorithm that treats the halves differently does so all along, so a few samples find it. They
 * lie off a segment's middle, which a lopsided segment may still get right. */
#define SYMMETRY_SAMPLES 32
#define SYMMETRY_SAMPLE_T 0.4

/* As a share of the curve's length: above the solvers' rounding, and below what can be seen. */
#define SYMMETRY_LEEWAY 1e-6

/* An offset over this many times the curve's size is a slip of the unit, and costly to fit. */
#define MAX_OFFSET_SIZES 1000

/* As a share of the curve's length: a notch at its end may be so far beyond, by rounding. */
#define NOTCH_LEEWAY 1e-9

/* As a share of its length: a curve that is moved to where rounding is coarser is solved afresh. */
#define SHIFT_ROUNDING 1e-10

/* Segments times rings. More would take minutes. */
#define MAX_OFFSET_WORK 1e6

static bool
is_symmetric (const BtOutline *outline)
{
  BtAffine mirror = bt_axis_mirror (outline->curve->symmetry);
  const BtDeviation *deviation = outline->solution->deviation;
  double leeway =
      SYMMETRY_LEEWAY * outline->measures->length + (deviation ? 2 * deviation->max : 0);
  int count = outline->measures->count;

  for (int i = 0; i < count; i += 1 + count / SYMMETRY_SAMPLES) {
    BtVec image = bt_affine_apply (
        &mirror, bt_path_pose (outline->path, (BtPathLocation) { i, SYMMETRY_SAMPLE_T }).point);

    if (bt_path_index_nearest (bt_outline_index (outline), image, leeway).location.segment < 0)
      return false;
  }
  return true;
}

static int
count_rings (const BtOutline *outline, BtSolution *solution)
{
  const BtCurve *curve = outline->curve;
  BtVec size = bt_box_size (outline->measures->bounds);
  double count = MAX (curve->offsets.count, 1);
  double farthest = fmax (fabs (curve->offsets.distance), fabs (bt_curve_ring_distance (curve, 0)));

  if (!bt_curve_has_offsets (curve) || curve->guide || outline->measures->count == 0)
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
        bt_curve_is_pocket (curve) ? bt_curve_rings_to_fill (curve, outline->measures->bounds) : 1;
  if (count <= BT_MAX_RINGS && count * outline->measures->count <= MAX_OFFSET_WORK)
    return (int) count;
  bt_solution_warn (solution, BT_WARN_TOO_MANY_RINGS, BT_NO_NODE, 0);
  return 0;
}

static void
check_markings (const BtOutline *outline, BtSolution *solution)
{
  const BtCurve *curve = outline->curve;
  BtSolveInput input = bt_curve_input (curve);

  for (int i = 0; i < input.count; i++)
    if (input.nodes[i].has_allowance &&
        (!bt_node_starts_edge (&input, i) || bt_curve_is_pocket (curve)))
      bt_solution_warn (solution, BT_WARN_ALLOWANCE_UNUSED, i, 0);
  for (int i = 0; i < bt_list_count (curve->notches) && outline->measures->count > 0; i++) {
    int node = bt_curve_notch_node (curve, i);
    double distance = bt_curve_notch (curve, i)->distance;
    double along =
        curve->closed || node == BT_NO_NODE ? distance : bt_outline_notch_arc_length (outline, i);

    if (node == BT_NO_NODE && bt_curve_is_link (curve))
      bt_solution_warn (solution, BT_WARN_NOTCH_LOST, node, 0);
    else if (fabs (along / outline->measures->length - 0.5) > 0.5 + NOTCH_LEEWAY)
      bt_solution_warn (solution, BT_WARN_NOTCH_BEYOND, node, distance);
  }
}

static BtSolution *
solve_incrementally (const BtCurve *curve, const BtOutline *earlier)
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

  input.draft = quality != BT_QUALITY_FULL;
  input.progress = progress;
  return bt_solve (curve->algorithm, &input);
}

BtOutline *
bt_outline_new (const BtCurve *curve, BtQuality quality, BtProgress *progress)
{
  return bt_outline_new_after (curve, quality, NULL, progress);
}

/* Whether the curve is the earlier one, moved as a whole by what `shift` is then set to. */
static bool
has_only_moved (const BtCurve *curve, const BtOutline *earlier, BtVec *shift)
{
  const BtCurve *old = earlier->curve;

  if (earlier->measures->count == 0 || earlier->solution->deviation ||
      earlier->solution->is_draft || curve->algorithm != old->algorithm ||
      curve->closed != old->closed || curve->options != old->options ||
      bt_curve_node_count (curve) != bt_curve_node_count (old))
    return false;
  *shift = bt_drop_z (bt_sub (bt_curve_node (curve, 0)->point, bt_curve_node (old, 0)->point));
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    BtNode moved = *bt_curve_node (old, i);
    BtVec point = bt_curve_node (curve, i)->point;
    double rounding =
        BT_POINT_ROUNDING * (bt_norm (point) + bt_norm (moved.point) + bt_norm (*shift));

    if (bt_distance (bt_add (moved.point, *shift), point) > rounding ||
        rounding > SHIFT_ROUNDING * earlier->measures->length)
      return false;
    moved.point = point;
    if (!bt_node_equal (&moved, bt_curve_node (curve, i)))
      return false;
  }
  return true;
}

/* Sets its solution and its measures. */
static void
work_out (BtOutline *outline, BtQuality quality, const BtOutline *earlier, BtProgress *progress)
{
  const BtCurve *curve = outline->curve;
  bool may_reuse = quality != BT_QUALITY_FULL && earlier;
  BtVec shift;

  if (may_reuse && has_only_moved (curve, earlier, &shift)) {
    outline->solution = bt_solution_shifted (earlier->solution, shift);
    outline->measures = bt_measures_shifted (earlier->measures, shift);
    outline->is_incremental = true;
    return;
  }

  BtSolution *solution = may_reuse ? solve_incrementally (curve, earlier) : NULL;
  BtSolveInput input = bt_curve_input (curve);

  outline->is_incremental = solution != NULL;
  if (!solution)
    solution = solve (curve, quality, progress);
  outline->solution = solution;
  outline->measures = earlier
                          ? bt_measures_new_after (solution->path, earlier->path, earlier->measures)
                          : bt_measures_new (solution->path);
  if (!solution->deviation && !bt_curve_nodes_are_controls (curve))
    bt_warn_of_strays (&input, outline->measures, solution);
}

BtOutline *
bt_outline_new_after (const BtCurve *curve, BtQuality quality, const BtOutline *earlier,
                      BtProgress *progress)
{
  BtOutline *outline = g_atomic_rc_box_new0 (BtOutline);

  outline->curve = bt_curve_ref (curve);
  outline->ring = BT_NO_RING;
  work_out (outline, quality, earlier, progress);

  BtSolution *solution = (BtSolution *) outline->solution;

  outline->path = solution->path;
  outline->ring_count = count_rings (outline, solution);
  check_markings (outline, solution);
  if (curve->symmetry.on && !solution->is_draft && !is_symmetric (outline))
    bt_solution_warn (solution, BT_WARN_ASYMMETRIC, BT_NO_NODE, 0);
  return outline;
}

BtOutline *
bt_outline_new_loop (const BtCurve *curve, BtPath *path, int ring, double distance)
{
  BtOutline *outline = g_atomic_rc_box_new (BtOutline);
  BtSolution *solution = bt_solution_new (bt_path_is_closed (path));

  bt_path_free (solution->path);
  solution->path = path;
  *outline = (BtOutline) { bt_curve_ref (curve),   solution,     path,
                           bt_measures_new (path), .ring = ring, .distance = distance };
  return outline;
}

BtOutline *
bt_outline_new_linked (const BtCurve *stand_in, BtPath *path)
{
  BtOutline *outline = bt_outline_new_loop (stand_in, path, BT_NO_RING, 0);
  BtSolution *solution = (BtSolution *) outline->solution;

  outline->ring_count = count_rings (outline, solution);
  check_markings (outline, solution);
  /* No node of a link can be shown. */
  for (guint i = 0; i < solution->warnings->len; i++)
    g_array_index (solution->warnings, BtWarning, i).node = BT_NO_NODE;
  return outline;
}

BtOutline *
bt_outline_ref (const BtOutline *outline)
{
  return g_atomic_rc_box_acquire ((BtOutline *) outline);
}

static void
outline_clear (gpointer data)
{
  BtOutline *outline = data;

  g_clear_pointer (&outline->features, bt_features_free);
  g_clear_pointer (&outline->edges, g_array_unref);
  g_clear_pointer (&outline->index, bt_path_index_free);
  bt_measures_free ((BtMeasures *) outline->measures);
  bt_solution_free ((BtSolution *) outline->solution);
  bt_curve_unref (outline->curve);
}

void
bt_outline_unref (BtOutline *outline)
{
  g_atomic_rc_box_release_full (outline, outline_clear);
}

const BtPathIndex *
bt_outline_index (const BtOutline *outline)
{
  BtPathIndex **slot = (BtPathIndex **) &outline->index;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_path_index_new (outline->path));
  return *slot;
}

const BtFeatures *
bt_outline_features (const BtOutline *outline)
{
  BtFeatures **slot = (BtFeatures **) &outline->features;

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_features_new (outline->path, outline->measures));
  return *slot;
}

const GArray *
bt_outline_edges (const BtOutline *outline)
{
  GArray **slot = (GArray **) &outline->edges;
  BtSolveInput input = bt_curve_input (outline->curve);

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, bt_edges_new (&input, outline->path, outline->measures));
  return *slot;
}

double
bt_outline_node_arc_length (const BtOutline *outline, int node)
{
  BtSolveInput input = bt_curve_input (outline->curve);

  return bt_node_arc_length (&input, node, outline->path, outline->measures);
}

double
bt_outline_notch_arc_length (const BtOutline *outline, int notch)
{
  const BtNotch *own = bt_curve_notch (outline->curve, notch);

  return bt_outline_node_arc_length (outline, bt_curve_notch_node (outline->curve, notch)) +
         (own->backward ? -own->distance : own->distance);
}

BtPose
bt_outline_pose_along (const BtOutline *outline, double arc_length)
{
  return bt_along_pose (outline->path, outline->measures, arc_length);
}

BtContinuity
bt_outline_marked_joint (const BtOutline *outline, int segment)
{
  BtContinuity continuity = outline->measures->joints[segment];

  if (continuity != BT_G0)
    return continuity;
  return bt_path_provenance (outline->path, segment).corner ||
                 bt_curve_node_count (outline->curve) < 3
             ? BT_G2
             : BT_G0;
}

bool
bt_outline_pose_beside (const BtOutline *outline, int node, BtSide side, BtPose *pose)
{
  const BtFillet *fillet = bt_solution_fillet_at (outline->solution, node);
  const BtPath *path = outline->path;
  int count = bt_path_segment_count (path);
  int leaving = bt_path_find_node (path, node);
  bool leaves = leaving < count && bt_path_provenance (path, leaving).node == node;
  bool is_last = !bt_path_is_closed (path) && node == bt_curve_node_count (outline->curve) - 1;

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
bt_outline_pose_at_node (const BtOutline *outline, int node, BtPose *pose)
{
  return bt_outline_pose_beside (outline, node, BT_SIDE_OUT, pose) ||
         bt_outline_pose_beside (outline, node, BT_SIDE_IN, pose);
}

static BtBox
bounds_of (gconstpointer curves, int index)
{
  return ((const BtOutline *) ((const GPtrArray *) curves)->pdata[index])->measures->bounds;
}

BtBoxTree *
bt_outlines_tree (const GPtrArray *curves)
{
  return bt_box_tree_new ((int) curves->len, BT_ITEMS_SCATTERED, bounds_of, curves);
}
