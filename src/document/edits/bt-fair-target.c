#include "edits/bt-fair-target.h"

#include "edits/bt-symmetry.h"

/* A node shapes the curve if the polygon turns there by so many radians, and it lies so many
 * tolerances off its neighbours' chord, which noise does not. Nodes are sparse if this share of
 * them do: among measured points only the corners turn that far. */
#define SHAPING_TURN (G_PI / 18)
#define SHAPING_OFFSET 4.0
#define SPARSE_SHARE 0.25

/* In tolerances: measured nodes that are further apart leave a gap. */
#define GAP 30.0

/* A fairing may bend so many times as tightly as the curve that it follows. More is a spike. */
#define MOST_TIGHTENING 1.5

/* A smooth curve rings for so many spans round a corner that is not marked. */
#define RINGING_SPANS 3.0

/* Nodes with their owner's keys stay, unless they are more than so many and most of the curve. */
#define FEW_NOTED 24

/* The distance between two curves is sampled at about so many points, and on each segment at no
 * fewer than the second. */
#define SAMPLES 4000
#define LEAST_SEGMENT_SAMPLES 4

/* As a share of the tolerance: a point of the outline that is missed by more is added. */
#define STRAY 0.9

static BtPath *
outline_of (const BtCurve *curve, BtProgress *progress)
{
  BtSolveInput input = bt_curve_input (curve);

  input.progress = progress;

  g_autoptr (BtSolution) solution = bt_solve (curve->algorithm, &input);

  return bt_path_top_view (solution->path);
}

static BtPath *
sharp_outline (const BtCurve *curve, BtProgress *progress)
{
  g_autoptr (BtCurve) sharp = bt_curve_copy (curve);

  bt_curve_clear_fillets (sharp);
  return outline_of (sharp, progress);
}

static bool
shapes_curve (const BtCurve *curve, int index, double tolerance)
{
  int count = bt_curve_node_count (curve);
  BtVec before = bt_drop_z (bt_curve_node (curve, bt_wrap (index - 1, count))->point);
  BtVec here = bt_drop_z (bt_curve_node (curve, index)->point);
  BtVec after = bt_drop_z (bt_curve_node (curve, bt_wrap (index + 1, count))->point);

  return bt_angle_between (bt_sub (here, before), bt_sub (after, here)) > SHAPING_TURN &&
         bt_chord_distance (before, after, here) > SHAPING_OFFSET * tolerance;
}

bool
bt_curve_has_sparse_nodes (const BtCurve *curve, double tolerance)
{
  int ends = curve->closed ? 0 : 1;
  int shaping = 0;

  for (int i = ends; i < bt_curve_node_count (curve) - ends; i++)
    shaping += shapes_curve (curve, i, tolerance);
  return shaping >= SPARSE_SHARE * (bt_curve_node_count (curve) - 2 * ends);
}

static bool
are_most_noted (const BtCurve *curve)
{
  int noted = 0;

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    noted += bt_curve_node_unknown (curve, i) != NULL;
  return noted > MAX (FEW_NOTED, bt_curve_node_count (curve) / 2);
}

/* With only what has a bearing on the present shape. A control point's corner may be a rough
 * trace's noise, so the outline decides on those. */
static BtNode
point_of (const BtCurve *curve, int index)
{
  BtNode node = *bt_curve_node (curve, index);

  node.id = index + 1;
  node.point.z = 0;
  node.weight = 1;
  if (!(curve->algorithm->uses & BT_USES_PINS)) {
    bt_node_release_pins (&node);
    node.span = (BtSpanShape) { 0 };
    node.aligned = false;
  }
  node.corner &= !bt_curve_nodes_are_controls (curve) || node.fillet > 0 || node.has_allowance;
  return node;
}

static bool *
kept_nodes (const BtFairTarget *target, const bool *chosen)
{
  const BtCurve *curve = target->curve;
  int count = bt_curve_node_count (curve);
  bool *kept = g_new0 (bool, count + 1);

  for (int i = 0; i < count; i++) {
    BtNode node = point_of (curve, i);

    kept[i] |= node.corner || bt_span_is_shaped (node.span) || bt_node_has_pin (&node) ||
               node.has_allowance || (target->is_stretch && !chosen[i]) ||
               (!target->drops_own_keys && bt_curve_node_unknown (curve, i));
    kept[(i + 1) % count] |= bt_span_is_shaped (node.span);
  }
  return kept;
}

static GArray *
points_of (const BtCurve *curve, const bool *wanted)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (!wanted || wanted[i])
      g_array_append_vals (points, (BtNode[]) { point_of (curve, i) }, 1);
  return points;
}

/* A line needs no points along it, and a span outside the stretch must get no node. */
static void
thin_settled_spans (const BtFairTarget *target, GArray *points, const bool *chosen)
{
  int nodes = bt_curve_node_count (target->curve);
  bool is_settled = false;
  guint count = 0;

  for (guint i = 0; i < points->len; i++) {
    BtNode point = g_array_index (points, BtNode, i);
    int node = (int) point.id - 1;

    if (node >= 0)
      is_settled = bt_span_is_shaped (point_of (target->curve, node).span) ||
                   (target->is_stretch && !chosen[node] && !chosen[bt_wrap (node + 1, nodes)]);
    if (node >= 0 || !is_settled)
      g_array_index (points, BtNode, count++) = point;
  }
  g_array_set_size (points, count);
}

static GArray *
points_along (const BtFairTarget *target, const bool *chosen)
{
  g_autoptr (GArray) contour = bt_contour_of_path (target->outline, target->tolerance);
  g_autoptr (GArray) kept = points_of (target->curve, target->kept);
  g_autoptr (BtPathIndex) index = bt_path_index_new (target->outline);

  /* A control point, or the node of a fit, may lie beside the curve. */
  for (guint i = 0; i < kept->len && !(target->curve->algorithm->uses & BT_USES_PINS); i++) {
    BtVec *point = &g_array_index (kept, BtNode, i).point;

    *point = bt_path_index_nearest (index, *point, INFINITY).point;
  }

  GArray *points = bt_polygon_merge (contour, target->curve->closed, kept, target->tolerance);

  thin_settled_spans (target, points, chosen);
  return points;
}

/* The two halves meet at the points on the axis, or on either side of it. */
static void
hold_axis (BtFairTarget *target)
{
  const BtNode *points = (const BtNode *) target->points->data;
  int count = (int) target->points->len;

  for (int i = 0; i + !target->curve->closed < count; i++) {
    double here = bt_axis_distance (target->curve->symmetry, points[i].point);
    double next = bt_axis_distance (target->curve->symmetry, points[(i + 1) % count].point);

    if (here * next <= 0)
      target->held[fabs (here) <= fabs (next) ? i : (i + 1) % count] = true;
  }
}

static void
gather_points (BtFairTarget *target)
{
  g_clear_pointer (&target->points, g_array_unref);
  g_free (target->held);
  target->points =
      bt_polygon_merge (target->base, target->curve->closed, target->strays, target->tolerance);
  target->held = g_new0 (bool, target->points->len + 1);
  for (guint i = 0; i < target->points->len; i++) {
    BtId id = g_array_index (target->points, BtNode, i).id;

    target->held[i] = id > 0 && target->kept[id - 1];
  }
  if (target->curve->symmetry.on)
    hold_axis (target);
}

BtFairTarget
bt_fair_target_of (const BtCurve *curve, const BtFairing *fairing)
{
  BtFairTarget target = {
    curve,
    fairing->tolerance,
    fairing->follows_shape || bt_curve_nodes_are_controls (curve) ||
        bt_curve_has_sparse_nodes (curve, fairing->tolerance),
    fairing->chosen && curve->algorithm == &bt_conic_algorithm,
    are_most_noted (curve),
    .may_shape = true,
    .outline = sharp_outline (curve, fairing->progress),
    /* A fit only comes near its nodes, and they know better than it does. */
    .has_gaps = curve->algorithm != &bt_fit_algorithm,
    .strays = g_array_new (FALSE, FALSE, sizeof (BtNode)),
  };

  target.kept = kept_nodes (&target, fairing->chosen);
  if (bt_path_segment_count (target.outline) == 0)
    target.base = g_array_new (FALSE, FALSE, sizeof (BtNode));
  else
    target.base =
        target.follows_shape ? points_along (&target, fairing->chosen) : points_of (curve, NULL);
  gather_points (&target);
  return target;
}

void
bt_fair_target_clear (BtFairTarget *target)
{
  g_array_unref (target->points);
  g_free (target->held);
  bt_path_free (target->outline);
  g_free (target->kept);
  g_array_unref (target->base);
  g_array_unref (target->strays);
}

/* Of BtVec. */
static GArray *
samples_of (const BtPath *path)
{
  int count = bt_path_segment_count (path);
  int each = MAX (SAMPLES / MAX (count, 1), LEAST_SEGMENT_SAMPLES);
  GArray *samples = g_array_new (FALSE, FALSE, sizeof (BtVec));

  for (int i = 0; i < count; i++) {
    BtSegment segment = bt_path_segment (path, i);

    for (int j = 0; j < each + (i == count - 1); j++)
      g_array_append_vals (samples, (BtVec[]) { bt_segment_point (&segment, (double) j / each) },
                           1);
  }
  return samples;
}

static double
furthest_from (const BtPath *path, const BtPath *other)
{
  g_autoptr (GArray) samples = samples_of (path);
  g_autoptr (BtPathIndex) index = bt_path_index_new (other);
  double furthest = 0;

  for (guint i = 0; i < samples->len; i++)
    furthest =
        fmax (furthest,
              bt_path_index_nearest (index, g_array_index (samples, BtVec, i), INFINITY).distance);
  return furthest;
}

/* A fillet can move further than the edges that it joins. 0 if there is none. */
static double
movement_with_fillets (const BtCurve *old, const BtCurve *faired)
{
  bool has_fillet = false;

  for (int i = 0; i < bt_curve_node_count (old); i++)
    has_fillet |= bt_curve_node (old, i)->fillet > 0;
  if (!has_fillet)
    return 0;

  g_autoptr (BtPath) before = outline_of (old, NULL);
  g_autoptr (BtPath) after = outline_of (faired, NULL);

  return fmax (furthest_from (before, after), furthest_from (after, before));
}

/* Whether a point of the outline lies between measured nodes that are far apart, and not where it
 * rings round a corner that the fairing has found. */
static bool
is_in_gap (const BtFairTarget *target, const BtPolygon *polygon, const GArray *nodes, BtVec point)
{
  double gap = bt_polygon_side_near (polygon, point);

  if (!target->has_gaps || gap <= GAP * target->tolerance)
    return false;
  for (guint i = 0; i < nodes->len; i++) {
    const BtNode *node = &g_array_index (nodes, BtNode, i);

    if (node->corner && node->id == 0 && bt_distance (node->point, point) < RINGING_SPANS * gap)
      return false;
  }
  return true;
}

static void
measure_outline (BtFairTarget *target, const GArray *nodes, const BtPathIndex *index,
                 BtFaired *faired)
{
  g_autoptr (GArray) samples = samples_of (target->outline);
  g_autoptr (BtPolygon) polygon = bt_polygon_new (target->base, target->curve->closed);

  for (guint i = 0; i < samples->len; i++) {
    BtVec point = g_array_index (samples, BtVec, i);
    double distance = bt_path_index_nearest (index, point, INFINITY).distance;

    faired->movement = fmax (faired->movement, distance);
    if (!target->follows_shape && !is_in_gap (target, polygon, nodes, point))
      continue;
    faired->deviation = fmax (faired->deviation, distance);
    if (distance > STRAY * target->tolerance)
      g_array_append_vals (target->strays, (BtNode[]) { bt_node_at (point) }, 1);
  }
}

/* A polygon, or lines and arcs, have no peaks to go by. */
static bool
adds_peak (const BtPath *old, const BtPath *path)
{
  g_autoptr (BtMeasures) old_measures = bt_measures_new (old);
  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  g_autoptr (BtFeatures) before = bt_features_new (old, old_measures);
  g_autoptr (BtFeatures) after = bt_features_new (path, measures);

  return old_measures->continuity == BT_G2 && before->peaks->len > 0 &&
         (after->peaks->len > before->peaks->len ||
          after->greatest_curvature > MOST_TIGHTENING * before->greatest_curvature);
}

bool
bt_fair_target_measure (BtFairTarget *target, const GArray *nodes, BtFaired *faired)
{
  g_autoptr (BtPath) path = sharp_outline (faired->curve, NULL);
  g_autoptr (BtPathIndex) index = bt_path_index_new (path);
  guint known_strays = target->strays->len;

  faired->deviations = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint i = 0; i < target->base->len; i++) {
    BtVec point = g_array_index (target->base, BtNode, i).point;
    double distance =
        bt_foot_signed_distance (path, bt_path_index_nearest (index, point, INFINITY), point);

    g_array_append_val (faired->deviations, distance);
    faired->deviation = fmax (faired->deviation, fabs (distance));
  }
  faired->movement = fmax (furthest_from (path, target->outline),
                           movement_with_fillets (target->curve, faired->curve));
  measure_outline (target, nodes, index, faired);
  if (target->follows_shape)
    faired->deviation = faired->movement = fmax (faired->deviation, faired->movement);
  faired->adds_peak = target->follows_shape && adds_peak (target->outline, path);
  gather_points (target);
  return target->strays->len > known_strays;
}
