#include "fairing/bt-assessment.h"

#include "algorithms/bt-algorithm.h"
#include "measure/bt-joint.h"
#include "measure/bt-nearest.h"
#include "measure/bt-span-figures.h"

/* The plot is logarithmic above this curvature, times the size, and linear below. */
#define FLAT_CURVATURE 0.2
#define SAMPLES_PER_SEGMENT 5

/* A step of the plot below this is charged by its square, which keeps the cost smooth. */
#define SMALL_STEP 0.05

/* Variation alone would let the plot rise in stairs. Its roughness is the integral of its squared
 * slope over the way: that is the turn, or where the curve is gentler than this, its length. A
 * higher price gives an evener comb and more nodes. */
#define GENTLE_CURVATURE 3.0
#define ROUGHNESS_PRICE 0.2
#define LEAST_WAY 1e-3

/* Every point pulls this gently, by its distance in tolerances; from BARRIER on, that hard. Traced
 * points have little noise left to smooth away, so they pull harder. */
#define PULL 0.2
#define TRACED_PULL 0.6
#define CRISP_PULL 3.0
#define CLOSE_PULL 4.0
#define BARRIER 0.8
#define BARRIER_PULL 8.0

/* Two nodes almost in one place can fake a jump of curvature, and are awkward to edit. A span is
 * charged as variation once it is shorter than this share of both its neighbours. */
#define CROWDED 0.3
#define CROWDING_PRICE 1.0

/* A span may be this many times as long as the polygon of its points. */
#define LONGEST_DETOUR 1.5

/* In tolerances: how far a traced corner may lie from the points. More would make a spike of a
 * blunt end. */
#define LONGEST_TIP 3.0

/* In tolerances: a point that is nearer to the curve gives no direction. */
#define LEAST_OFFSET 1e-4

/* Where a point's foot is, and the direction in which its distance counts. */
typedef struct {
  BtPathLocation location;
  BtVec normal;
} Foot;

static bool
has_unmet_shape (const BtPatch *patch, const BtSolution *solution)
{
  for (guint i = 0; i < solution->warnings->len; i++) {
    BtWarning warning = g_array_index (solution->warnings, BtWarning, i);

    if ((warning.code == BT_WARN_FULLNESS_UNMET || warning.code == BT_WARN_SPANS_DISAGREE ||
         warning.code == BT_WARN_CURVATURE_UNMET) &&
        (patch->stations[warning.node].is_shapable ||
         bt_patch_station (patch, warning.node - 1).is_shapable))
      return true;
  }
  return false;
}

/* The segments of the judged spans in order, each with its span as its node; NULL if one has none.
 */
static BtPath *
solve (const BtPatch *patch)
{
  BtNode nodes[G_N_ELEMENTS (patch->stations)];

  for (int i = 0; i < patch->count; i++)
    nodes[i] = patch->stations[i].node;

  g_autoptr (BtSolution) solution =
      bt_solve (&bt_conic_algorithm,
                &(BtSolveInput) { nodes, patch->count, patch->closed, patch->measured->options });
  g_autoptr (BtPath) judged = bt_path_new (false);

  if (has_unmet_shape (patch, solution))
    return NULL;
  for (int span = patch->first_span; span < patch->end_span; span++) {
    int first = bt_path_find_node (solution->path, span);
    int end = first;

    while (end < bt_path_segment_count (solution->path) &&
           bt_path_provenance (solution->path, end).node == span)
      end++;
    if (end == first)
      return NULL;
    bt_path_append_range (judged, solution->path, first, end);
  }
  return g_steal_pointer (&judged);
}

bool
bt_patch_shape (BtPatch *patch, int span)
{
  g_autoptr (BtPath) path = solve (patch);

  if (!path || span < MAX (patch->first_span, patch->first_free) ||
      span >= MIN (patch->end_span, patch->end_free))
    return false;

  BtStation *station = &patch->stations[span];
  double fullness = bt_span_figures (path, span).fullness;

  if (isnan (fullness) || bt_span_is_shaped (station->node.span))
    return false;

  station->node.span.fullness = fullness;
  station->is_shapable = true;
  return true;
}

double
bt_patch_least_radius (const BtPatch *patch)
{
  g_autoptr (BtPath) path = solve (patch);
  double curvature = 0;

  for (int i = 0; path && i < bt_path_segment_count (path); i++)
    for (int j = 0; j <= SAMPLES_PER_SEGMENT && bt_path_provenance (path, i).node == patch->middle;
         j++)
      curvature =
          fmax (curvature,
                fabs (bt_path_pose (path, (BtPathLocation) { i, (double) j / SAMPLES_PER_SEGMENT })
                          .curvature));
  return 1 / (curvature * patch->measured->tolerance);
}

double
bt_patch_kink (const BtPatch *patch, int node)
{
  g_autoptr (BtPath) path = solve (patch);
  int segment = path ? bt_path_find_node (path, node) : 0;

  return segment > 0 && segment < bt_path_segment_count (path) ? bt_path_joint (path, segment).kink
                                                               : 0;
}

/* Hands the points that a node has slid past to its other span. */
static void
follow_node (BtPatch *patch, int node, BtVec heading)
{
  BtStation *station = &patch->stations[node];
  int lowest = bt_patch_station (patch, node - 1).index + 1;
  int highest = bt_patch_station (patch, node + 1).index - 1;

  while (
      station->index > lowest &&
      bt_dot (bt_sub (bt_measured_point (patch->measured, station->index - 1), station->node.point),
              heading) > 0)
    station->index--;
  while (station->index < highest &&
         bt_dot (bt_sub (bt_measured_point (patch->measured, station->index), station->node.point),
                 heading) < 0)
    station->index++;
}

static void
follow_nodes (BtPatch *patch, const BtPath *path)
{
  int count = bt_path_segment_count (path);

  for (int node = patch->first_free; node < patch->end_free; node++) {
    if (patch->stations[node].is_held)
      continue;

    int segment = bt_path_find_node (path, node);
    BtVec leaving = bt_path_pose (path, (BtPathLocation) { bt_wrap (segment, count), 0 }).tangent;
    BtVec arriving =
        bt_path_pose (path, (BtPathLocation) { bt_wrap (segment - 1, count), 1 }).tangent;

    follow_node (patch, node, bt_add (arriving, leaving));
  }
}

/* On the segments of the span that starts with `first`. */
static BtFootPoint
foot_on_span (const BtPath *path, int first, BtVec point)
{
  BtFootPoint best = { .distance = INFINITY };

  for (int i = first; i < bt_path_segment_count (path) &&
                      bt_path_provenance (path, i).node == bt_path_provenance (path, first).node;
       i++) {
    BtSegment segment = bt_path_segment (path, i);
    BtFootPoint foot = bt_segment_foot_near (
        &segment, point,
        bt_chord_fraction (bt_segment_start (&segment), bt_segment_end (&segment), point));

    foot.location.segment = i;
    best = foot.distance < best.distance ? foot : best;
  }
  return best;
}

static GArray *
find_feet (const BtPatch *patch, const BtPath *path)
{
  GArray *feet = g_array_new (FALSE, FALSE, sizeof (Foot));

  for (int span = patch->first_span; span < patch->end_span; span++) {
    int first = bt_path_find_node (path, span);

    for (int i = patch->stations[span].index; i < bt_patch_station (patch, span + 1).index; i++) {
      BtVec point = bt_measured_point (patch->measured, i);
      BtFootPoint found = foot_on_span (path, first, point);
      Foot foot = { found.location,
                    found.distance > LEAST_OFFSET * patch->measured->tolerance
                        ? bt_normalise (bt_sub (found.point, point))
                        : bt_left_perp (bt_path_pose (path, found.location).tangent) };

      g_array_append_val (feet, foot);
    }
  }
  return feet;
}

static double
level_of (double curvature, double flat)
{
  return asinh (curvature / flat);
}

/* For each step along a segment, two values: how the plot rises, and the root of its roughness. */
static void
measure_plot (const BtSegment *segment, double size, double price, GArray *values)
{
  BtPose last = bt_segment_pose (segment, 0);

  for (int i = 1; i <= SAMPLES_PER_SEGMENT; i++) {
    BtPose pose = bt_segment_pose (segment, (double) i / SAMPLES_PER_SEGMENT);
    double way = bt_distance (last.point, pose.point) *
                 hypot ((last.curvature + pose.curvature) / 2, GENTLE_CURVATURE / size);
    double rise = level_of (pose.curvature * size, FLAT_CURVATURE) -
                  level_of (last.curvature * size, FLAT_CURVATURE);
    double change = level_of (pose.curvature * size, GENTLE_CURVATURE) -
                    level_of (last.curvature * size, GENTLE_CURVATURE);

    g_array_append_vals (values, (double[]) { rise, change * sqrt (price / (way + LEAST_WAY)) }, 2);
    last = pose;
  }
}

static double
crowding_of (const BtPatch *patch, int span)
{
  if (!patch->closed && (span == 0 || span + 2 >= patch->count))
    return 0;

  double beside = fmin (bt_patch_chord (patch, span - 1), bt_patch_chord (patch, span + 1));

  return CROWDING_PRICE * fmax (log (CROWDED * beside / bt_patch_chord (patch, span)), 0);
}

/* Each point's distance in tolerances, and then pairs of values for the plot and for the spans. */
static GArray *
measure (const BtPatch *patch, const BtPath *path, const GArray *feet)
{
  GArray *values =
      g_array_sized_new (FALSE, FALSE, sizeof (double),
                         feet->len + 2 * SAMPLES_PER_SEGMENT * bt_path_segment_count (path));
  int first_point = patch->stations[patch->first_span].index;
  BtSegment segment = bt_path_segment (path, 0);
  int loaded = 0;

  for (guint i = 0; i < feet->len; i++) {
    const Foot *foot = &g_array_index (feet, Foot, i);

    if (foot->location.segment != loaded) {
      loaded = foot->location.segment;
      segment = bt_path_segment (path, loaded);
    }

    BtVec offset = bt_sub (bt_segment_point (&segment, foot->location.t),
                           bt_measured_point (patch->measured, first_point + (int) i));
    double distance = bt_dot (offset, foot->normal) / patch->measured->tolerance;

    g_array_append_val (values, distance);
  }
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    segment = bt_path_segment (path, i);
    measure_plot (&segment, patch->measured->size, patch->evens ? ROUGHNESS_PRICE : 0, values);
  }
  for (int span = patch->first_span; span < patch->end_span; span++)
    g_array_append_vals (values, (double[]) { crowding_of (patch, span), 0 }, 2);
  return values;
}

void
bt_assessment_clear (BtAssessment *assessment)
{
  g_clear_pointer (&assessment->path, bt_path_free);
  g_clear_pointer (&assessment->feet, g_array_unref);
  g_clear_pointer (&assessment->values, g_array_unref);
}

static double
excess (double distance)
{
  return copysign (fmax (fabs (distance) - BARRIER, 0), distance);
}

/* Between two points nothing else holds the curve. This is by how many tolerances a span is longer
 * than the way along its points could explain, at worst. */
static double
detour_of (const BtPatch *patch, const BtPath *path)
{
  double spare[G_N_ELEMENTS (patch->stations)] = { 0 };
  double worst = 0;

  for (int span = patch->first_span; span < patch->end_span; span++)
    for (int i = patch->stations[span].index; i <= bt_patch_station (patch, span + 1).index; i++)
      spare[span] += LONGEST_DETOUR * bt_distance (bt_measured_point (patch->measured, i - 1),
                                                   bt_measured_point (patch->measured, i));
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);
    BtVec middle = bt_segment_point (&segment, 0.5);
    int span = bt_path_provenance (path, i).node;

    spare[span] -= bt_distance (bt_segment_start (&segment), middle) +
                   bt_distance (middle, bt_segment_end (&segment));
    worst = fmax (worst, -spare[span]);
  }
  return worst / patch->measured->tolerance;
}

typedef enum {
  DISTANCE,
  RISE,
  ROUGHNESS
} Kind;

/* In tolerances: how far a corner lies from the nearest of its points, at worst. */
static double
longest_tip_of (const BtPatch *patch)
{
  double worst = 0;

  for (int node = patch->first_free; node < patch->end_free; node++) {
    const BtStation *station = &patch->stations[node];
    double nearest = INFINITY;

    if (!station->node.corner)
      continue;
    for (int i = station->index - 1; i <= station->index + 1; i++)
      nearest =
          fmin (nearest, bt_distance (station->node.point, bt_measured_point (patch->measured, i)));
    worst = fmax (worst, nearest);
  }
  return worst / patch->measured->tolerance;
}

static Kind
kind_of (const BtAssessment *assessment, gsize row)
{
  if (row < assessment->feet->len)
    return DISTANCE;
  return (row - assessment->feet->len) % 2 == 0 ? RISE : ROUGHNESS;
}

static void
add_value (BtAssessment *assessment, Kind kind, double value)
{
  BtFairness *fairness = &assessment->fairness;

  switch (kind) {
  case DISTANCE:
    fairness->misfit += value * value;
    fairness->deviation = fmax (fairness->deviation, fabs (value));
    fairness->cost +=
        bt_square (assessment->pull * value) + bt_square (BARRIER_PULL * excess (value));
    break;
  case RISE:
    fairness->variation += fabs (value);
    fairness->cost += hypot (value, SMALL_STEP) - SMALL_STEP;
    break;
  case ROUGHNESS:
    fairness->roughness += value * value;
    fairness->cost += value * value;
    break;
  }
}

/* The factor of the square that has the same slope at a value as its cost, but for the barrier. */
static double
weight_of (const BtAssessment *assessment, Kind kind, double value)
{
  if (kind == RISE)
    return 0.5 / hypot (value, SMALL_STEP);
  return kind == DISTANCE ? bt_square (assessment->pull) : 1;
}

static double
pull_for (const BtPatch *patch)
{
  if (patch->fits_closely)
    return CLOSE_PULL;
  if (patch->measured->is_crisp)
    return CRISP_PULL;
  return patch->measured->is_traced ? TRACED_PULL : PULL;
}

BtAssessment
bt_assess (BtPatch *patch)
{
  BtAssessment assessment = { solve (patch), .pull = pull_for (patch) };

  if (!assessment.path)
    return (BtAssessment) { .fairness = { INFINITY, INFINITY, INFINITY, INFINITY, INFINITY } };
  follow_nodes (patch, assessment.path);
  assessment.feet = find_feet (patch, assessment.path);
  assessment.values = measure (patch, assessment.path, assessment.feet);
  for (guint i = 0; i < assessment.values->len; i++)
    add_value (&assessment, kind_of (&assessment, i), g_array_index (assessment.values, double, i));
  add_value (&assessment, DISTANCE, detour_of (patch, assessment.path));
  if (patch->measured->is_traced)
    add_value (&assessment, DISTANCE, longest_tip_of (patch) / LONGEST_TIP);
  return assessment;
}

BtFairness
bt_patch_judge (BtPatch *patch)
{
  g_auto (BtAssessment) assessment = bt_assess (patch);

  return assessment.fairness;
}

GArray *
bt_assessment_values_of (const BtAssessment *assessment, const BtPatch *nudged)
{
  g_autoptr (BtPath) path = solve (nudged);

  if (!path || bt_path_segment_count (path) != bt_path_segment_count (assessment->path))
    return NULL;
  return measure (nudged, path, assessment->feet);
}

BtLocalCost
bt_assessment_local_cost (const BtAssessment *assessment, gsize row)
{
  double value = g_array_index (assessment->values, double, row);
  Kind kind = kind_of (assessment, row);
  double gentle = weight_of (assessment, kind, value);
  double steep = kind == DISTANCE && fabs (value) > BARRIER ? bt_square (BARRIER_PULL) : 0;

  return (BtLocalCost) { gentle * value + steep * excess (value), gentle + steep };
}

double *
bt_span_deviations (const BtMeasured *measured, const GArray *stations)
{
  int count = (int) stations->len;
  g_autofree BtNode *nodes = g_new (BtNode, count);
  double *deviations = g_new0 (double, count);

  for (int i = 0; i < count; i++)
    nodes[i] = g_array_index (stations, BtStation, i).node;

  g_autoptr (BtSolution) solution = bt_solve (
      &bt_conic_algorithm, &(BtSolveInput) { nodes, count, measured->closed, measured->options });

  for (int span = 0; span + !measured->closed < count; span++) {
    int first = bt_path_find_node (solution->path, span);
    int end = g_array_index (stations, BtStation, (span + 1) % count).index +
              (span + 1 == count ? measured->count : 0);

    for (int i = g_array_index (stations, BtStation, span).index; i < end; i++)
      deviations[span] =
          fmax (deviations[span],
                foot_on_span (solution->path, first, bt_measured_point (measured, i)).distance /
                    measured->tolerance);
  }
  return deviations;
}
