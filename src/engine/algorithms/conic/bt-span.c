/* A span that no one conic fits is halved at the middle of its bridge, and the pose there is
 * adjusted until each half is a conic. A half that conics do not suit, as at an inflection,
 * stays a bridge. The construction is Batten's own. */

#include "algorithms/conic/bt-span.h"

#include "algorithms/conic/bt-bridge.h"
#include "algorithms/conic/bt-fullness.h"
#include "algorithms/conic/bt-pose-pair.h"
#include "algorithms/conic/bt-slack.h"

/* A pair is a line if its angles, in radians, and its curvatures times the chord are below this.
 * A larger limit would leave kinks; with a smaller one, rounding would turn lines into bridges. */
#define MAX_LINE_DEVIATION 1e-11
/* The largest jump in curvature, times the chord, that taking a pair for a conic may cause. A
 * larger limit would spoil G²; with a smaller one, rounding would halve exact conics. */
#define MAX_CURVATURE_JUMP 1e-9
/* A conic's apex runs off to infinity as q goes to zero, at half a turn. A smaller limit gives
 * far control points; a larger one halves arcs that one conic could draw. */
#define MIN_Q 0.1
/* Each stage of a span waits on the roots and quotients of the last. Taking so many spans
 * through a stage together gives the processor other work meanwhile; many more would crowd its
 * cache. */
#define BATCH 16

/* The most curvature, times the chord, for each radian at the span's far end. More makes the comb
 * change faster as a span straightens; less fades more spans that could be one conic. */
#define MAX_CURVATURE_RATIO 100.0
/* The share of its slack that counts as such an angle. It makes the limit rise about as fast on the
 * concave side of a straight position as on the convex side. */
#define SLACK_SHARE 0.125
/* The limit lifts as the tangent leaves the chord by this much, as at a slim ellipse's tip: a
 * distance between unit vectors, so about radians. Less makes it lift faster in a drag. */
#define WIDE_ANGLE 0.4

typedef struct {
  BtPosePair whole;
  bool is_faded; /* an end is to have less curvature than its pose; see faded_curvatures() in
                    bt-span.c */
  bool is_fade;  /* it is the stretch in which that happens */
  bool halved;   /* if not, the fields below are unset */
  BtPose middle;
  BtPosePair halves[2];
} Span;

/* Beside a span that is all but straight, the taut law's curvature falls to nothing within a
 * vanishing length, and at a line it would jump. So such a vertex gets less curvature than the law
 * gives it, and its spans fade from the one to the other near their ends. Elsewhere they keep the
 * law's shape, which is what keeps a drag through a straight position steady. */

/* What one span allows at its end `near`. */
static inline double
limit_of (const BtVertex *start, const BtSlack *slack, const BtPose *near, const BtPose *far)
{
  BtVec near_angle = bt_sub (near->tangent, start->chord);
  double far_angle = fabs (bt_cross (far->tangent, start->chord)) + SLACK_SHARE * slack->angle;

  if (slack->is_line)
    return 0;
  return MAX_CURVATURE_RATIO * far_angle / start->length +
         fabs (near->curvature) * bt_dot (near_angle, near_angle) / bt_square (WIDE_ANGLE);
}

static inline void
fade (double *curvature, const BtVertex *vertex, double limit)
{
  if (!vertex->curvature_pinned)
    *curvature = CLAMP (*curvature, -limit, limit);
}

/* The curvature that each vertex is to have: its pose's, or less. The poses must have been set.
 * Free the array. */
static double *
faded_curvatures (const BtChain *chain, const BtSlack *slacks)
{
  double *curvatures = g_new0 (double, chain->count);

  for (int i = 0; i < chain->count; i++)
    curvatures[i] = chain->vertices[i].pose.curvature;

  for (int span = 0; span < chain->spans; span++) {
    int next = bt_wrap (span + 1, chain->count);
    const BtVertex *start = &chain->vertices[span];
    const BtVertex *end = &chain->vertices[next];

    fade (&curvatures[span], start, limit_of (start, &slacks[span], &start->pose, &end->pose));
    fade (&curvatures[next], end, limit_of (start, &slacks[span], &end->pose, &start->pose));
  }
  return curvatures;
}

/* The greater end curvature, times the chord. */
static double
relative_curvature (const BtPosePair *pair)
{
  return MAX (fabs (pair->start->curvature), fabs (pair->end->curvature)) * pair->length;
}

static bool
is_line (const BtPosePair *pair)
{
  if (pair->slack && pair->slack->is_line && !pair->slack->is_skew)
    return true;
  return fabs (pair->sin_alpha) < MAX_LINE_DEVIATION &&
         fabs (pair->sin_beta) < MAX_LINE_DEVIATION &&
         relative_curvature (pair) < MAX_LINE_DEVIATION &&
         bt_dot (pair->start->tangent, pair->chord) > 0 &&
         bt_dot (pair->end->tangent, pair->chord) > 0;
}

static bool
is_conic (const BtPosePair *pair)
{
  return pair->suitability == 1 && pair->q > MIN_Q &&
         fabs (pair->ratio - 1) * MIN (relative_curvature (pair), 1) <= MAX_CURVATURE_JUMP;
}

static BtSegment
segment_for (const BtPosePair *pair)
{
  if (is_line (pair))
    return bt_segment_line (pair->start->point, pair->end->point);
  if (!is_conic (pair))
    return bt_bridge_segment (pair);

  double to_apex = pair->speed * fabs (pair->sin_beta) / (2 * pair->q);

  return bt_segment_conic (pair->start->point,
                           bt_add_scaled (pair->start->point, pair->start->tangent, to_apex),
                           pair->end->point, pair->q);
}

/* Makes both halves conics, as far as conics suit them.
 *
 * The product of the halves' ξ does not depend on the middle curvature. It becomes 1 when the
 * middle tangent is turned so that sin α₂ / sin β₁ changes by the factor (ξ₁ ξ₂)^(-1/3). Then
 * the curvature that makes one half a conic makes the other one too. Where only one half suits a
 * conic, that half chooses the curvature; but not in a fade, where it would notch the comb. */
static void
adjust_middle (Span *span)
{
  const BtPosePair *first = &span->halves[0];
  const BtPosePair *second = &span->halves[1];
  BtPose *middle = &span->middle;
  double both = MIN (first->suitability, second->suitability);
  double strength = span->is_fade ? both : MAX (first->suitability, second->suitability);

  if (strength == 0)
    return;
  if (both > 0) {
    double correction = pow (first->ratio * second->ratio, -both / 3);

    middle->tangent =
        bt_normalise (bt_add_scaled (bt_scale (second->chord, fabs (first->sin_beta)), first->chord,
                                     fabs (second->sin_alpha) * correction));
  }

  double first_weight = first->suitability * (1 - second->suitability);
  double second_weight = both == 1 ? 1 : second->suitability * (1 - first->suitability);
  double wanted = 0;

  if (first_weight > 0)
    wanted += first_weight * first->start->curvature *
              bt_cube (bt_cross (first->chord, middle->tangent) / first->sin_alpha);
  if (second_weight > 0)
    wanted += second_weight * second->end->curvature *
              bt_cube (bt_cross (middle->tangent, second->chord) / second->sin_beta);
  middle->curvature = bt_mix (middle->curvature, wanted / (first_weight + second_weight), strength);
}

static void
find_middle (Span *span)
{
  span->middle = bt_bridge_middle (&span->whole);
}

static void
init_halves (Span *span)
{
  bt_pose_pair_init (&span->halves[0], span->whole.start, &span->middle, span->whole.slack);
  bt_pose_pair_init (&span->halves[1], &span->middle, span->whole.end, span->whole.slack);
}

static void
assess_halves (Span *span)
{
  bt_pose_pair_assess (&span->halves[0]);
  bt_pose_pair_assess (&span->halves[1]);
}

static inline void
for_each (Span *const *spans, int count, void (*stage) (Span *span))
{
  for (int i = 0; i < count; i++)
    stage (spans[i]);
}

/* Decides how up to BATCH spans are drawn. Each `whole` must have been initialised. */
static void
plan_spans (Span *spans, int count)
{
  Span *halved[BATCH];
  int halved_count = 0;

  for (int i = 0; i < count; i++)
    bt_pose_pair_assess (&spans[i].whole);
  for (int i = 0; i < count; i++) {
    spans[i].halved =
        !is_line (&spans[i].whole) && (spans[i].is_faded || !is_conic (&spans[i].whole));
    if (spans[i].halved)
      halved[halved_count++] = &spans[i];
  }
  for_each (halved, halved_count, find_middle);
  for_each (halved, halved_count, init_halves);
  for_each (halved, halved_count, assess_halves);
  for_each (halved, halved_count, adjust_middle);
  for_each (halved, halved_count, assess_halves);
}

static void
append_pair (BtPath *path, const BtPosePair *pair, BtProvenance provenance)
{
  BtSegment segment = segment_for (pair);

  bt_path_append (path, &segment, provenance);
}

/* What the segments after a span's first stand for. */
static BtProvenance
continued (BtProvenance provenance)
{
  provenance.corner = false;
  return provenance;
}

static void
append_span (BtPath *path, const Span *span, BtProvenance provenance)
{
  append_pair (path, span->halved ? &span->halves[0] : &span->whole, provenance);
  if (span->halved)
    append_pair (path, &span->halves[1], continued (provenance));
}

static void
append_fade (BtPath *path, BtPose start, BtPose end, const BtSlack *slack, BtProvenance provenance)
{
  Span span = { .is_fade = true };

  bt_pose_pair_init (&span.whole, &start, &end, slack);
  plan_spans (&span, 1);
  append_span (path, &span, provenance);
}

static BtPose
with_curvature (const BtPose *pose, double curvature)
{
  return (BtPose) { pose->point, pose->tangent, curvature };
}

/* The first half of a span, which starts with `curvature` and has faded into its own shape by its
 * middle. */
static void
append_faded_start (BtPath *path, const BtPosePair *half, double curvature, BtProvenance provenance)
{
  BtSegment kept = segment_for (half);

  if (curvature != half->start->curvature) {
    kept = bt_segment_subsegment (&kept, 0.5, 1);
    append_fade (path, with_curvature (half->start, curvature), bt_segment_pose (&kept, 0),
                 half->slack, provenance);
    provenance = continued (provenance);
  }
  bt_path_append (path, &kept, provenance);
}

/* Likewise the second half, which ends with `curvature`. */
static void
append_faded_end (BtPath *path, const BtPosePair *half, double curvature, BtProvenance provenance)
{
  BtSegment kept = segment_for (half);
  bool fades = curvature != half->end->curvature;

  if (fades)
    kept = bt_segment_subsegment (&kept, 0, 0.5);
  bt_path_append (path, &kept, provenance);
  if (fades)
    append_fade (path, bt_segment_pose (&kept, 1), with_curvature (half->end, curvature),
                 half->slack, provenance);
}

/* `slacks` and `faded` are NULL for the fair method. */
typedef struct {
  const BtChain *chain;
  const BtSlack *slacks;
  const double *faded; /* each vertex's curvature */
} Source;

static void
init_span (Span *span, const Source *source, int index)
{
  int next = bt_wrap (index + 1, source->chain->count);
  const BtPose *start = &source->chain->vertices[index].pose;
  const BtPose *end = &source->chain->vertices[next].pose;

  bt_pose_pair_init (&span->whole, start, end, source->slacks ? &source->slacks[index] : NULL);
  span->is_faded = source->faded && (source->faded[index] != start->curvature ||
                                     source->faded[next] != end->curvature);
  span->is_fade = false;
}

static void
append_batch (const Source *source, int first, int count, BtPath *path)
{
  const BtChain *chain = source->chain;
  Span spans[BATCH];

  for (int i = 0; i < count; i++)
    init_span (&spans[i], source, first + i);
  plan_spans (spans, count);
  for (int i = 0; i < count; i++) {
    BtProvenance provenance = bt_run_provenance (chain->run, first + i, 1);

    if (chain->vertices[first + i].weight > 0) {
      BtSegment conic = bt_fullness_segment (chain, first + i);

      bt_path_append (path, &conic, provenance);
    } else if (source->faded && spans[i].is_faded && spans[i].halved) {
      append_faded_start (path, &spans[i].halves[0], source->faded[first + i], provenance);
      append_faded_end (path, &spans[i].halves[1],
                        source->faded[bt_wrap (first + i + 1, chain->count)],
                        continued (provenance));
    } else {
      append_span (path, &spans[i], provenance);
    }
  }
}

void
bt_spans_append (const BtChain *chain, const BtSlack *slacks, BtPath *path)
{
  g_autofree double *faded = slacks ? faded_curvatures (chain, slacks) : NULL;
  Source source = { chain, slacks, faded };

  /* Conics and bridges mix. Room that stays untouched is cheap, whereas growing copies the path. */
  bt_path_reserve (path, 2 * chain->spans, BT_BRIDGE_DEGREE - 1);
  for (int first = 0; first < chain->spans; first += BATCH)
    append_batch (&source, first, MIN (BATCH, chain->spans - first), path);
}
