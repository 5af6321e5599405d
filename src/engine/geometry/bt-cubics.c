/* Each cubic keeps the curve's end points and tangents, and its two handle lengths are fitted to
 * samples by least squares, alternating with a correction of the samples' parameters. That
 * follows Schneider, “An Algorithm for Automatically Fitting Digitized Curves”, but measures
 * along the normals. Fragments are taken greedily, each about as long as fits. */

#include "geometry/bt-cubics.h"

#include "numeric/bt-index.h"

/* Inner points of a fragment that are fitted. More cost time; fewer miss more of the error's peak.
 */
#define SAMPLES 15
/* The longest stretch of a cubic's parameter that may be without a sample. A wider one could
 * hide a loop; a narrower one rejects good cubics. */
#define WIDEST_GAP (3.0 / (SAMPLES + 1))
/* Steps on one fragment before it is shortened. More give fewer cubics, more slowly. */
#define REFINEMENTS 4
/* Where few cubics are wanted, one that misses by less than the second gets so many, each weighted
 * toward the worst samples: Lawson's way to the least greatest error. */
#define MORE_REFINEMENTS 10
#define NEAR_MISS 1.6
/* A last one that misses by less than the first starts again, with the second share of its length
 * moved from one handle to the other. */
#define FAR_MISS 3
#define LOPSIDED 0.2
/* The share of the tolerance that the samples may use, since the error peaks between them. Less
 * gives more cubics. */
#define SAFETY 0.8
#define FEW_SAFETY 0.98
/* Bisections that lengthen a fragment once one that fits is known. More give fewer cubics, more
 * slowly. */
#define LENGTHENING_STEPS 3
#define MORE_LENGTHENING_STEPS 4
/* Halvings before a fragment is taken though it does not fit, as at a cusp. Fewer leave a larger
 * error there, and more only add tiny cubics. */
#define MAX_HALVINGS 24
/* Handle lengths, as shares of the fragment's length. Shorter ones lose the end's direction and
 * longer ones can loop; a narrower range gives more cubics. */
#define SHORTEST_HANDLE 0.02
#define LONGEST_HANDLE 0.9
/* Added to the diagonal of the normal equations, which are singular on a straight fragment. More
 * slows the steps. */
#define DAMPING 1e-6
/* A fragment is first tried at most so many times as long as the last, which keeps the time linear
 * on a long curve. Less gives needless cubics after a tight bend. */
#define LOOK_AHEAD 4
/* Of Newton's method, from a sample to the foot of a point beside it. */
#define FOOT_STEPS 3
/* Up to so many cubics are tried at equal lengths too. */
#define MOST_EVENED 3

typedef struct {
  BtCurveFunc pose_at;
  gconstpointer curve;
  double tolerance;
  int lengthening_steps;
  const double *starts; /* of its parts, and last the end; or NULL */
  int count;
} Source;

/* A cubic for one fragment, and its largest sampled error. */
typedef struct {
  BtSegment cubic;
  double error;
} Attempt;

typedef struct {
  BtPose start, end;
  BtVec points[SAMPLES];
  double t[SAMPLES]; /* on the cubic */
  double length;
  double weights[SAMPLES];
  double error; /* as last measured */
} Samples;

static Samples
sample (const Source *source, double from, double to)
{
  Samples samples = { source->pose_at (source->curve, from), source->pose_at (source->curve, to) };
  BtVec previous = samples.start.point;

  for (int i = 0; i < SAMPLES; i++) {
    samples.points[i] =
        source->pose_at (source->curve, bt_mix (from, to, (i + 1.0) / (SAMPLES + 1))).point;
    samples.length += bt_distance (previous, samples.points[i]);
    samples.t[i] = samples.length;
    samples.weights[i] = 1;
    previous = samples.points[i];
  }
  samples.length += bt_distance (previous, samples.end.point);
  for (int i = 0; i < SAMPLES && samples.length > 0; i++)
    samples.t[i] /= samples.length;
  return samples;
}

static BtSegment
cubic_with_handles (const Samples *samples, const double *handles)
{
  return bt_segment_hermite (samples->start.point,
                             bt_scale (samples->start.tangent, 3 * handles[0]), samples->end.point,
                             bt_scale (samples->end.tangent, 3 * handles[1]));
}

/* A polynomial cubic by its powers of t, which is several times quicker to evaluate than a segment
 * of any degree and weights. */
typedef struct {
  BtVec start, linear, square, cube;
} Polynomial;

static Polynomial
polynomial_of (const BtSegment *cubic)
{
  const BtControlPoint *at = cubic->controls;
  BtVec first = bt_scale (bt_sub (at[1].point, at[0].point), 3);
  BtVec second = bt_scale (bt_sub (at[2].point, at[1].point), 3);

  return (Polynomial) { at[0].point, first, bt_sub (second, first),
                        bt_sub (bt_sub (at[3].point, at[0].point), second) };
}

static inline BtVec
point_at (const Polynomial *cubic, double t)
{
  return bt_add_scaled (
      cubic->start, bt_add_scaled (cubic->linear, bt_add_scaled (cubic->square, cubic->cube, t), t),
      t);
}

static inline BtVec
velocity_at (const Polynomial *cubic, double t)
{
  return bt_add_scaled (cubic->linear, bt_add_scaled (cubic->square, cubic->cube, 1.5 * t), 2 * t);
}

/* Measures a cubic against the samples, and takes a Gauss–Newton step on its handle lengths that
 * shrinks the distances along its normals. */
static double
measure_and_improve (Samples *samples, const Polynomial *cubic, double *handles, bool reweights)
{
  double aa = DAMPING, ab = 0, bb = DAMPING, a_residual = 0, b_residual = 0;
  double error = 0;

  for (int i = 0; i < SAMPLES; i++) {
    BtVec velocity = velocity_at (cubic, samples->t[i]);
    double t_step =
        bt_dot (bt_sub (samples->points[i], point_at (cubic, samples->t[i])), velocity) /
        bt_dot (velocity, velocity);
    double t = samples->t[i] =
        isfinite (t_step) ? CLAMP (samples->t[i] + t_step, 0, 1) : samples->t[i];
    BtVec residual = bt_sub (samples->points[i], point_at (cubic, t));
    BtVec normal = bt_left_perp (bt_normalise (velocity_at (cubic, t)));
    double a = 3 * t * bt_square (1 - t) * bt_dot (samples->start.tangent, normal);
    double b = -3 * t * t * (1 - t) * bt_dot (samples->end.tangent, normal);

    error = fmax (error, bt_norm (residual));
    double weight = samples->weights[i] *= reweights ? bt_norm (residual) / samples->error : 1;

    aa += weight * a * a;
    ab += weight * a * b;
    bb += weight * b * b;
    a_residual += weight * a * bt_dot (residual, normal);
    b_residual += weight * b * bt_dot (residual, normal);
  }

  handles[0] += (bb * a_residual - ab * b_residual) / (aa * bb - ab * ab);
  handles[1] += (aa * b_residual - ab * a_residual) / (aa * bb - ab * ab);
  for (int i = 0; i < 2; i++)
    handles[i] =
        CLAMP (handles[i], SHORTEST_HANDLE * samples->length, LONGEST_HANDLE * samples->length);
  return samples->error = error;
}

/* The distance from a point to the source, whose nearest part lies between two parameters. */
static double
distance_to_source (const Source *source, BtVec point, double from, BtVec start, double to,
                    BtVec end)
{
  double t = bt_mix (from, to, bt_chord_fraction (start, end, point));
  BtPose pose = source->pose_at (source->curve, t);
  BtVec residual = bt_sub (point, pose.point);

  if (fabs (bt_cross (pose.tangent, residual)) > source->tolerance) {
    t += (to - from) * bt_dot (residual, pose.tangent) / bt_distance (start, end);
    pose = source->pose_at (source->curve, t > from ? MIN (t, to) : from);
  }
  return fabs (bt_cross (pose.tangent, bt_sub (point, pose.point)));
}

/* The samples show that the source is near the cubic. This shows that the cubic is near the
 * source, and does not stray between them. */
static double
error_between_samples (const Source *source, const Samples *samples, const Polynomial *cubic,
                       double from, double to, double share)
{
  double error = 0;

  for (int i = 0; i <= SAMPLES && error <= source->tolerance; i++) {
    double before = i > 0 ? samples->t[i - 1] : 0;
    double after = i < SAMPLES ? samples->t[i] : 1;
    BtVec start = i > 0 ? samples->points[i - 1] : samples->start.point;
    BtVec end = i < SAMPLES ? samples->points[i] : samples->end.point;
    double step = (to - from) / (SAMPLES + 1);

    if (after - before > WIDEST_GAP)
      return samples->length;
    error =
        fmax (error, distance_to_source (source, point_at (cubic, bt_mix (before, after, share)),
                                         from + i * step, start, from + (i + 1) * step, end));
  }
  return error;
}

/* A part that is shorter than a step between samples may hide there, so its middle is measured. */
static double
error_at_parts (const Source *source, const Samples *samples, const Polynomial *cubic, double from,
                double to)
{
  const double *starts = source->starts;
  double step = (to - from) / (SAMPLES + 1);
  double error = 0;

  for (int i = bt_find_interval (starts, 0, source->count - 1, from);
       i < source->count && starts[i] < to && error <= source->tolerance; i++) {
    double middle = (starts[i] + starts[i + 1]) / 2;

    if (starts[i + 1] - starts[i] > 2 * step || middle <= from || middle >= to)
      continue;

    BtVec point = source->pose_at (source->curve, middle).point;
    double t = samples->t[MIN ((int) ((middle - from) / step), SAMPLES - 1)];

    for (int j = 0; j < FOOT_STEPS; j++) {
      BtVec velocity = velocity_at (cubic, t);

      t = fmin (fmax (t + bt_dot (bt_sub (point, point_at (cubic, t)), velocity) /
                              bt_dot (velocity, velocity),
                      0),
                1);
    }
    error = fmax (error, bt_distance (point, point_at (cubic, t)));
  }
  return error;
}

static int
refinements_for (const Source *source, double error)
{
  return source->starts && error < NEAR_MISS * source->tolerance ? MORE_REFINEMENTS : REFINEMENTS;
}

/* From handles that are `first` and 2/3 less `first` of the length. */
static Attempt
refine (const Source *source, Samples samples, double first, double from, double to)
{
  double handles[2] = { first * samples.length, (2.0 / 3 - first) * samples.length };
  Attempt best = { cubic_with_handles (&samples, handles), samples.length };

  for (int i = 0; i < refinements_for (source, best.error) && best.error > source->tolerance; i++) {
    BtSegment cubic = cubic_with_handles (&samples, handles);
    Polynomial polynomial = polynomial_of (&cubic);
    double error = measure_and_improve (&samples, &polynomial, handles, i >= REFINEMENTS - 1);

    if (error <= source->tolerance)
      error = fmax (error, error_between_samples (source, &samples, &polynomial, from, to, 0.5));
    /* Near the limit there is no room for a peak that goes unseen. */
    for (int side = 0; side < 2 && source->starts && error <= source->tolerance &&
                       error > SAFETY * source->tolerance;
         side++)
      error = fmax (error, error_between_samples (source, &samples, &polynomial, from, to,
                                                  0.25 + side * 0.5));
    if (error <= source->tolerance && source->starts)
      error = fmax (error, error_at_parts (source, &samples, &polynomial, from, to));
    if (error < best.error)
      best = (Attempt) { cubic, error };
  }
  return best;
}

/* The error has up to three minima, two of them with handles of unlike length. */
static Attempt
attempt (const Source *source, double from, double to)
{
  Samples samples = sample (source, from, to);
  Attempt best = refine (source, samples, 1.0 / 3, from, to);

  for (int way = -1; way <= 1 && source->starts && to == source->starts[source->count] &&
                     best.error > source->tolerance && best.error < FAR_MISS * source->tolerance;
       way += 2) {
    Attempt other = refine (source, samples, 1.0 / 3 + way * LOPSIDED, from, to);

    best = other.error < best.error ? other : best;
  }
  return best;
}

/* The longest fragment from `from` that fits, roughly. Shortens `to` to its end. */
static Attempt
longest_fragment (const Source *source, double from, double *to)
{
  Attempt best = attempt (source, from, *to);
  double too_far = *to;

  for (int i = 0; i < MAX_HALVINGS && !(best.error <= source->tolerance) && (from + *to) / 2 > from;
       i++) {
    too_far = *to;
    *to = (from + *to) / 2;
    best = attempt (source, from, *to);
  }
  for (int i = 0; i < source->lengthening_steps && too_far > *to; i++) {
    double middle = (*to + too_far) / 2;
    Attempt longer = attempt (source, from, middle);

    if (longer.error <= source->tolerance) {
      best = longer;
      *to = middle;
    } else {
      too_far = middle;
    }
  }
  return best;
}

static double
fit_greedily (BtPath *out, const Source *source, double from, double to, BtProvenance provenance)
{
  double stride = to - from;
  double worst = 0;

  while (from < to) {
    double end = MIN (to, from + LOOK_AHEAD * stride);
    Attempt fragment = longest_fragment (source, from, &end);

    bt_path_append (out, &fragment.cubic, provenance);
    provenance.corner = false;
    worst = fmax (worst, fragment.error);
    stride = end - from;
    from = end;
  }
  return worst;
}

/* No finer than rounding allows, or the fit would never end. */
static Source
source_of (BtCurveFunc pose_at, gconstpointer curve, double from, double tolerance)
{
  return (Source) { pose_at, curve,
                    fmax (SAFETY * tolerance,
                          BT_POINT_ROUNDING * bt_norm (pose_at (curve, from).point)),
                    LENGTHENING_STEPS };
}

double
bt_fit_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, double from, double to,
               double tolerance, BtProvenance provenance)
{
  Source source = source_of (pose_at, curve, from, tolerance);

  return fit_greedily (out, &source, from, to, provenance);
}

/* Leaves `out` empty if any of them does not fit. */
static void
fit_evenly (BtPath *out, const Source *source, double from, double to, int count)
{
  for (int i = 0; i < count; i++) {
    Attempt fragment = attempt (source, bt_mix (from, to, (double) i / count),
                                bt_mix (from, to, (i + 1.0) / count));

    if (!(fragment.error <= source->tolerance)) {
      bt_path_clear (out);
      return;
    }
    bt_path_append (out, &fragment.cubic, (BtProvenance) { 0 });
  }
}

void
bt_fit_few_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, const double *starts,
                   int count, double tolerance)
{
  Source source = source_of (pose_at, curve, starts[0], tolerance * FEW_SAFETY / SAFETY);
  g_autoptr (BtPath) greedy = bt_path_new (false);
  g_autoptr (BtPath) even = bt_path_new (false);

  source.lengthening_steps = MORE_LENGTHENING_STEPS;
  source.starts = starts;
  source.count = count;
  fit_greedily (greedy, &source, starts[0], starts[count], (BtProvenance) { 0 });
  if (bt_path_segment_count (greedy) > 1 && bt_path_segment_count (greedy) <= MOST_EVENED)
    fit_evenly (even, &source, starts[0], starts[count], bt_path_segment_count (greedy));

  const BtPath *best = bt_path_segment_count (even) > 0 ? even : greedy;

  bt_path_append_range (out, best, 0, bt_path_segment_count (best));
}

static bool
needs_fitting (const BtSegment *segment)
{
  return !bt_segment_is_straight (segment) &&
         (segment->degree > 3 || !bt_segment_is_polynomial (segment));
}

static BtPose
pose_of_segment (gconstpointer segment, double t)
{
  return bt_segment_pose (segment, t);
}

void
bt_append_as_cubics (BtPath *out, const BtSegment *segment, double tolerance)
{
  if (needs_fitting (segment)) {
    double attainable = fmax (tolerance, bt_segment_rounding_error (segment));

    bt_fit_cubics (out, pose_of_segment, segment, 0, 1, attainable, (BtProvenance) { 0 });
    return;
  }

  BtSegment exact = bt_segment_is_straight (segment)
                        ? bt_segment_line (bt_segment_start (segment), bt_segment_end (segment))
                        : bt_segment_elevated (segment, 3);

  bt_path_append (out, &exact, (BtProvenance) { 0 });
}
